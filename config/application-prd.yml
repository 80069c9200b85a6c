# The profile for real work, chosen with APP_ENV=prd.
seed:
  demo: false
