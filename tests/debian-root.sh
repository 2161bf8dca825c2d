# A Debian system in a folder. Source it after cmake/setup.sh. It needs root or sudo.

# make_system SUITE FOLDER [OPTION OF DEBOOTSTRAP...]
make_system() {
  local suite=$1 root=$2
  shift 2
  install_missing debootstrap debian-archive-keyring
  as_root mkdir -p "$root"
  as_root chmod 755 "$root"
  as_root debootstrap --variant=minbase "$@" "$suite" "$root" >/dev/null
  # It reaches the archive as this machine does.
  apt-config dump | sed -nE '/^Acquire::(https?::Proxy|Check-)/p' |
    as_root tee "$root/etc/apt/apt.conf.d/host" >/dev/null
}

# in_system FOLDER COMMAND
# The mounts belong to a namespace of their own, and so end with the command.
in_system() {
  as_root unshare --mount bash -ec '
    mount -t proc proc "$1/proc"
    mount --rbind /dev "$1/dev"
    chroot "$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin bash -c "$2"' - "$1" "$2"
}
