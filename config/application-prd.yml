# The profile for real work, chosen with APP_ENV=prd. It loads no demo account.
app:
  env: prd
