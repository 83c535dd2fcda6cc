"""What several pages share: forms, notices with Undo, paging, uploads and wording."""
