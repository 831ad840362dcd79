"""The guided forms: form values to and from a Description, and the live preview."""
