#!/bin/sh
# Starts a one-node Slurm on loopback, with all its files in a temporary folder, runs the smoke tests
# on it as a job array, checks the merge, and stops it again.
# Usage: slurm-proof.sh OSDSIM
set -eu

osdsim=$(realpath "$1")
array_script=$(dirname "$(realpath "$0")")/slurm-array.sh
shards=3
patience=60 # seconds, for a daemon to start or stop
PATH=$PATH:/usr/sbin

work=$(mktemp -d)
daemons=
export SLURM_CONF="$work/slurm.conf"

fail() {
    echo "slurm-proof: $*" >&2
    tail -n 15 "$work"/*.log >&2 2>/dev/null || true
    exit 3
}

wait_for() {
    tries=$((patience * 5))
    until "$@" >/dev/null 2>&1; do
        tries=$((tries - 1))
        [ "$tries" -gt 0 ] || return 1
        sleep 0.2
    done
}

queue_is_empty() {
    [ -z "$(squeue --noheader)" ]
}

node_is_idle() {
    [ "$(sinfo --noheader --format=%t)" = idle ]
}

stop() {
    trap '' INT TERM HUP
    if [ -n "${node_is_up:-}" ]; then
        scancel --partition=proof || true
        wait_for queue_is_empty || true
    fi
    for daemon in $daemons; do
        kill "$daemon" 2>/dev/null || true
        wait "$daemon" 2>/dev/null || true
    done
    rm -rf "$work"
}
trap stop EXIT
trap 'exit 130' INT TERM HUP

# In a session of its own, so that after a Ctrl-C it is still there to cancel the jobs.
start() {
    setsid "$@" >"$work/$1.log" 2>&1 &
    daemons="$! $daemons"
}

free_port() {
    port=$1
    while grep -qs ":$(printf %04X "$port") " /proc/net/tcp /proc/net/tcp6; do
        port=$((port + 1))
    done
    echo "$port"
}

# Slurm listens either everywhere or on the address of the machine's name.
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
case $address in
127.*) ;;
*) fail "Slurm would listen on '$address'; give $(hostname) a loopback address in /etc/hosts" ;;
esac
controller_port=$(free_port $((20000 + $$ % 10000)))

cat >"$SLURM_CONF" <<END
ClusterName=osdsim
SlurmctldHost=$(hostname -s)($address)
SlurmctldPort=$controller_port
SlurmdPort=$(free_port $((controller_port + 1)))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=node NodeAddr=$address NodeHostname=$(hostname -s) CPUs=2
PartitionName=proof Nodes=node Default=YES
END
mkdir "$work/state" "$work/spool"
(umask 077 && head -c 128 /dev/urandom >"$work/munge.key")

# --force, since munged otherwise wants its socket in a folder that everybody may enter.
start munged --foreground --force --socket="$work/munge.socket" --key-file="$work/munge.key" \
    --pid-file="$work/munged.pid" --seed-file="$work/munge.seed"
wait_for munge --no-input --socket="$work/munge.socket" || fail "munged did not start"
start slurmctld -D
start slurmd -D -N node
wait_for node_is_idle || fail "the node did not come up"
node_is_up=yes
echo "Slurm $(sinfo --version | cut -d' ' -f2) is up on $address:$controller_port"

submit() {
    sbatch --wait --parsable --cpus-per-task=1 --time=10 --output="$work/task-%A-%a.log" \
        --array="$1" "$array_script" "$osdsim" regress --tag smoke --out "$work/out"
}

merge() {
    "$osdsim" merge "$work/out" --out "$work/merged" >"$work/merge.log" 2>&1
}

merge_must_refuse() {
    ! merge || fail "the merge passed, and should have said: $1"
    grep -F "$1" "$work/merge.log" || fail "the merge failed without saying: $1"
}

merge_must_pass() {
    merge || fail "the merge failed"
    grep -x "$tests passed, 0 failed" "$work/merge.log" || fail "the merge lacks some of $tests tests"
}

tests=$("$osdsim" regress --tag smoke --list | wc -l)

echo "An array of $shards shards:"
job=$(submit "1-$shards") || fail "the array failed"
merge_must_pass

echo "With one shard's results lost:"
rm "$work/out/shard-2-of-$shards.json"
merge_must_refuse "missing for shard 2/$shards"

echo "With that shard taken from another job:"
export SHARDS=$shards
submit 2 >/dev/null || fail "the second job failed"
merge_must_refuse "different run"

echo "With that shard run again for the first job:"
export RUN_ID="$job"
submit 2 >/dev/null || fail "the third job failed"
merge_must_pass
