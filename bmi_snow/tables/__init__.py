"""Tables in text files, as people save them. Forcing and observations share this."""
