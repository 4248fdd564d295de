"""Linked Data and SPARQL. Each module's `urlpatterns` are served."""
