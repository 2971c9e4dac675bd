// The .NET build runs this on whatever Node it finds. The versions are those of "engines" in package.json.
const [major, minor] = process.versions.node.split(".").map(Number);
process.exit((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22 ? 0 : 1);
