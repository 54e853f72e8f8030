#!/usr/bin/env bash
# A sweep in shards under GNU parallel, merged at the end:
#
#   ./gnu_parallel.sh graphs.g6 16 results > gonalities.tsv
#
# Run it again after a crash, and each shard continues where it stopped. Further arguments go to parallel:
# --sshloginfile nodes --workdir . spreads the shards over machines that share this folder.
set -euo pipefail
input=$1 shards=$2 folder=$3
shift 3

mkdir -p "$folder"
# The names go in as arguments: in the command itself, parallel would replace any {} or {.} in them.
for ((i = 1; i <= shards; i++)); do printf '%s\0' "$input" "$i/$shards" "$folder/shard-$i.tsv"; done |
  parallel --null --max-replace-args 3 "$@" \
    chip gonality '{1}' --shard '{2}' --threads 1 --output '{3}' --resume || true
chip merge "$folder"/shard-*.tsv
