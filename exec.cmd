@rem Gives cmd.exe the "exec" of the npm scripts, which elsewhere lets signals reach Node.
@%*
