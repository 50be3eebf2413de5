"""This package reads values by cell from files, and regrids them where that is needed."""
