"""The beam schedule: a row for each beam, in CSV, XLSX or the clipboard."""
