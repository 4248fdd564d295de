"""The JSON API. Each module's `urlpatterns` are served."""
