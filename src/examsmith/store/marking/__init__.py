"""Marks all that a folder holds, and keeps the instructor's own marks. Start at `marker.Marker`."""
