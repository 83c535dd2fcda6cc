"""The use cases that the web service and the command line share."""
