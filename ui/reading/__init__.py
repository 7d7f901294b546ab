"""The window that shows how a file of records is read, and saves what the user puts right."""
