"""Limit analysis: the load at which a rigid-plastic structure collapses, its mechanism and its forces."""
