namespace AdaptiveScheduling.Api.Tests.Architecture;

/// <summary>One reference. Each end is a path of folders, and <paramref name="Example"/> says where to look.</summary>
internal sealed record Reference(string From, string To, string Example);

internal static class FolderGraph
{
    /// <summary>
    /// The references that lie on a circle among sibling folders, each with all that is under it. Files that lie beside the
    /// folders take no part: they hold what the folders share, and the entry points that use them.
    /// </summary>
    public static IEnumerable<string> Circles(IEnumerable<Reference> references)
    {
        Reference[] edges = [.. references.Select(BetweenSiblings).OfType<Reference>().DistinctBy(edge => (edge.From, edge.To))];
        var targets = edges.ToLookup(edge => edge.From, edge => edge.To);
        return edges.Where(edge => Reachable(edge.To, targets).Contains(edge.From))
            .Select(edge => $"{edge.From} -> {edge.To}, as in {edge.Example}");
    }

    /// <summary>Unlike Assert.Empty, shows every fault in full.</summary>
    public static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    private static Reference? BetweenSiblings(Reference reference)
    {
        var (from, to) = (reference.From.Split('/'), reference.To.Split('/'));
        var shared = from.AsSpan().CommonPrefixLength(to);
        return shared == from.Length || shared == to.Length
            ? null
            : reference with { From = string.Join('/', from[..(shared + 1)]), To = string.Join('/', to[..(shared + 1)]) };
    }

    private static HashSet<string> Reachable(string start, ILookup<string, string> targets)
    {
        HashSet<string> seen = [];
        var pending = new Stack<string>([start]);
        while (pending.TryPop(out var folder))
        {
            targets[folder].Where(seen.Add).ToList().ForEach(pending.Push);
        }

        return seen;
    }
}
