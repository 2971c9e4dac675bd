# shellcheck shell=bash
# Sourced by the checks that install packages. Moves to a folder outside the checkout that has a local feed.
source "$(dirname "${BASH_SOURCE[0]}")/checks.sh"

checkout=$PWD
compgen -G 'artifacts/feed/*.nupkg' >/dev/null || fail "run dotnet pack -o artifacts/feed first"
cp -r artifacts/feed "$scratch/feed"
restored=$(dotnet nuget locals global-packages --list | sed 's/^global-packages: //')

# An empty cache, and our names tied to the feed, so that no older package of the same version can stand in.
export NUGET_PACKAGES=$scratch/cache
cat >"$scratch/nuget.config" <<XML
<configuration>
  <packageSources>
    <clear />
    <add key="feed" value="$scratch/feed" />
    <add key="restored" value="$restored" />
  </packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="feed"><package pattern="AdaptiveScheduling*" /></packageSource>
    <packageSource key="restored"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
XML
version=$(grep -oP '<Version>\K[^<]+' "$checkout/Directory.Build.props")
cd "$scratch" || exit

# expect_from_feed PACKAGE FOLDER: the copy installed under FOLDER is the one just packed.
expect_from_feed() {
  cmp "$scratch/feed/$1.$version.nupkg" "$(find "$2" -iname "$1.$version.nupkg")" || fail "$1 did not come from the feed"
}
