@rem The npm scripts begin with "exec" so that a POSIX shell passes signals on. Windows has no such command, and finds this.
@%*
