"""The server: a query in, one library call, a page or a file out."""
