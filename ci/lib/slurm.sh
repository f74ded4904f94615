# A private one-node Slurm cluster on loopback, run as the current user. Sourced by ci/test.
slurm_pids=()

# Prints a port that nothing here listens on.
unused_port() {
  local port
  while port=$((20000 + RANDOM % 10000)); do
    grep -qsi ":$(printf %04x "$port") " /proc/net/tcp /proc/net/tcp6 || break
  done
  echo "$port"
}

# start_slurm DIR: exports SLURM_CONF, and PULSEBENCH_TEST_SLURM, without which no test submits a job.
start_slurm() {
  local dir=$1 host user
  host=$(hostname -s)
  user=$(id -un)
  mkdir -p "$dir/state" "$dir/spool"
  (umask 077 && head -c 128 /dev/urandom >"$dir/munge.key")
  cat >"$dir/slurm.conf" <<CONF
ClusterName=pulsebench
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$(unused_port)
SlurmdPort=$(unused_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$user
SlurmdUser=$user
AuthInfo=socket=$dir/munge.sock
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
ReturnToService=2
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=test Nodes=ALL Default=YES State=UP
PartitionName=brief Nodes=ALL MaxTime=1 State=UP
CONF
  export SLURM_CONF=$dir/slurm.conf PULSEBENCH_TEST_SLURM=1
  munged --foreground --force --key-file="$dir/munge.key" --socket="$dir/munge.sock" \
    --pid-file="$dir/munged.pid" --seed-file="$dir/munge.seed" >"$dir/munged.log" 2>&1 &
  slurm_pids+=($!)
  for _ in $(seq 50); do [ -S "$dir/munge.sock" ] || sleep 0.1; done
  slurmctld -D >"$dir/slurmctld.log" 2>&1 &
  slurm_pids+=($!)
  slurmd -D >"$dir/slurmd.log" 2>&1 &
  slurm_pids+=($!)
  for _ in $(seq 60); do
    [ "$(sinfo --noheader --partition=test --format=%T 2>/dev/null)" != idle ] || return 0
    sleep 0.5
  done
  tail -n 20 "$dir"/*.log >&2
  echo "error: the private Slurm cluster did not start; --without slurm leaves its tests out" >&2
  return 2
}

stop_slurm() {
  [ ${#slurm_pids[@]} -gt 0 ] || return 0
  for partition in test brief; do scancel --partition=$partition 2>/dev/null || true; done
  kill "${slurm_pids[@]}" 2>/dev/null || true
  wait "${slurm_pids[@]}" 2>/dev/null || true
}
