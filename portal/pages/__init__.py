"""Public pages. Each module's `urlpatterns` are served."""
