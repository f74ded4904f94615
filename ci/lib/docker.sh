# shellcheck shell=bash
# A Docker engine for the Testcontainers test. Source this file.

docker_folder=
docker_pid=

# start_docker DIR: uses the engine that is running, or else starts a private one in DIR and
# exports DOCKER_HOST. The private engine needs root, and leaves the machine's network alone.
start_docker() {
  if docker info >/dev/null 2>&1; then
    return 0
  fi
  local daemon
  if ! daemon=$(PATH=$PATH:/usr/sbin command -v dockerd) || [ "$(id -u)" != 0 ]; then
    echo "No Docker engine is running. Starting a private one needs root and docker.io." >&2
    return 1
  fi
  mkdir -p "$1"
  local log=$1/dockerd.log
  # The paths of its sockets may be about 100 bytes long at most, which DIR could exceed.
  docker_folder=$(mktemp -d /tmp/pulsebench-docker.XXXXXX)
  echo '{}' >"$docker_folder/daemon.json"
  PATH=$PATH:/usr/sbin:/sbin "$daemon" --config-file "$docker_folder/daemon.json" \
    -H "unix://$docker_folder/docker.sock" --pidfile "$docker_folder/docker.pid" \
    --data-root "$docker_folder/data" --exec-root "$docker_folder/exec" \
    --bridge=none --iptables=false --ip6tables=false --ip-forward=false --ip-masq=false \
    >"$log" 2>&1 &
  docker_pid=$!
  export DOCKER_HOST=unix://$docker_folder/docker.sock
  for _ in $(seq 120); do
    docker info >/dev/null 2>&1 && return 0
    kill -0 "$docker_pid" 2>/dev/null || break
    sleep 0.5
  done
  echo "The private Docker engine did not start. The end of $log:" >&2
  tail -n 20 "$log" >&2
  stop_docker
  return 1
}

# Stops the private engine, if there is one, and removes its files.
stop_docker() {
  [ -n "$docker_pid" ] || return 0
  kill "$docker_pid" 2>/dev/null || true
  wait "$docker_pid" 2>/dev/null || true
  umount "$docker_folder/exec/netns/default" 2>/dev/null || true
  rm -rf --one-file-system "$docker_folder" || true
  docker_pid=
  unset DOCKER_HOST
}
