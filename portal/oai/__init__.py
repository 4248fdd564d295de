"""The OAI-PMH provider. Each module's `urlpatterns` are served."""
