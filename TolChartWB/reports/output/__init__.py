"""A report as text, SVG, sheets, HTML, xlsx and JUnit XML."""
