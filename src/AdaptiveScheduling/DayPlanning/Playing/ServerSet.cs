using System.Numerics;

namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>Some of a day's servers, by their numbers.</summary>
internal readonly record struct ServerSet(uint Bits)
{
    public static ServerSet None => default;

    public bool IsEmpty => Bits == 0;

    public int Count => BitOperations.PopCount(Bits);

    public int First => BitOperations.TrailingZeroCount(Bits);

    public static ServerSet All(int count) => new((1u << count) - 1);

    public static ServerSet Only(int server) => new(1u << server);

    public static ServerSet Of(IEnumerable<int> servers) => servers.Aggregate(None, (set, server) => set | Only(server));

    public static ServerSet operator |(ServerSet one, ServerSet other) => new(one.Bits | other.Bits);

    public static ServerSet operator &(ServerSet one, ServerSet other) => new(one.Bits & other.Bits);

    public bool Has(int server) => Overlaps(Only(server));

    public bool Overlaps(ServerSet other) => (Bits & other.Bits) != 0;

    public bool Covers(ServerSet other) => other.Without(this).IsEmpty;

    public ServerSet Without(ServerSet other) => new(Bits & ~other.Bits);

    public int[] ToArray() => [.. Enumerable.Range(0, Limits.MaxServers).Where(Has)];

    public Enumerator GetEnumerator() => new(this);

    public struct Enumerator(ServerSet rest)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            if (rest.IsEmpty)
            {
                return false;
            }

            Current = rest.First;
            rest = rest.Without(Only(Current));
            return true;
        }
    }
}
