"""The pages by which answers come in: files, typing, the online exam and scans."""
