"""The CSV and XLSX tables that users fill in: plans and dimension chains."""
