"""Failures that are explained to the shopper: one line on the command line, a coded reply over HTTP."""


class EmptorError(Exception):
    """The message says what was wrong, where, and what to do next."""

    code = "failed"


class InvalidInputError(EmptorError, ValueError):
    """A value, request or file that cannot be accepted."""

    code = "invalid_input"


class NotFoundError(EmptorError):
    """The named purchase, source or other record does not exist."""

    code = "not_found"


class ConflictError(EmptorError):
    """The request is well formed but contradicts what is stored."""

    code = "conflict"


class LimitError(EmptorError):
    """Too many attempts in too short a time."""

    code = "too_many_requests"


class StorageError(EmptorError):
    """The data folder or the database cannot be used."""

    code = "storage"


class DamagedDatabaseError(StorageError):
    """The database is damaged or missing, and only a restore can mend it."""


class NewerDatabaseError(StorageError):
    """The database was written by a later version of Emptor."""


class JobError(EmptorError):
    """A worker process ended without a result. The subclass says why."""


class JobMemoryError(JobError):
    """The worker went beyond its memory limit, or the system refused it memory."""


class JobTimeError(JobError):
    """The worker went beyond its limit of processor time."""


class JobCancelledError(JobError):
    """The job was cancelled, or Emptor is stopping."""


class JobCrashedError(JobError):
    """The worker raised an unexpected exception, aborted or was killed from outside."""
