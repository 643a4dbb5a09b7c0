"""Predicting events, their windows, and what of them is observable."""
