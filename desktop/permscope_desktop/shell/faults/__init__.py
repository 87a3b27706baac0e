"""What happens after an error that nobody expected."""
