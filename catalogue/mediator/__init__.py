"""The mediator: records and questions carried from one schema to another through CIDOC CRM."""
