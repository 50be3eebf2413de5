"""From traced stages to machine code: `fusion` into loops, and `llvm` for each."""
