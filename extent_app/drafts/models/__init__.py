from extent_app.drafts.models.draft import Draft, State
from extent_app.drafts.models.history import Action, Comment, Event
from extent_app.drafts.models.revision import Outcome, Revision

__all__ = ["Action", "Comment", "Draft", "Event", "Outcome", "Revision", "State"]
