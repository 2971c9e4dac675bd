#!/usr/bin/env bash
# The example in the library package's README compiles against that package, and prints what the README says.
source "$(dirname "$0")/../support/feed.sh"

mkdir example
cat >example/Example.csproj <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="AdaptiveScheduling" Version="$version" />
  </ItemGroup>
</Project>
XML
dotnet restore example
expect_from_feed AdaptiveScheduling "$NUGET_PACKAGES"
package=$NUGET_PACKAGES/adaptivescheduling/$version
grep -q 'DynamicScheduler.NextAppointment' "$package"/lib/*/AdaptiveScheduling.xml || fail "the package has no XML docs"

readme_block() { awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' "$package/README.md"; }
readme_block csharp >example/Program.cs
dotnet build example --no-restore --output example/out
dotnet example/out/Example.dll >printed.txt
diff <(readme_block text) printed.txt || fail "the example prints something other than its README says"
