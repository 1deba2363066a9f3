"""The reactions and section forces of a determinate beam or frame."""
