#!/bin/sh
# Runs `taskflow` in the image. With no JWT_SECRET, makes one at first start and keeps it in the volume.
set -eu

if [ -z "${JWT_SECRET:-}" ]; then
  file="$DATA_DIR/jwt-secret"
  if [ ! -e "$file" ]; then
    draft=$(mktemp "$file.XXXXXX")
    node -p 'crypto.randomBytes(32).toString("hex")' >"$draft"
    # A link never replaces a file, so containers that start together agree on one secret.
    ln "$draft" "$file" 2>/dev/null || true
    rm "$draft"
  fi
  JWT_SECRET=$(cat "$file")
  export JWT_SECRET
fi

exec taskflow "$@"
