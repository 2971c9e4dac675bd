using System.Collections;

namespace AdaptiveScheduling.History.Visits;

/// <summary>A list that grows without copying, so that a million values cost their own size and no more.</summary>
internal sealed class ChunkedList<T> : IReadOnlyList<T>
{
    private const int ChunkLength = 4096;

    private readonly List<T[]> chunks = [];

    public int Count { get; private set; }

    public T this[int index] => chunks[index / ChunkLength][index % ChunkLength];

    public void Add(T item)
    {
        if (Count % ChunkLength == 0)
        {
            chunks.Add(new T[ChunkLength]);
        }

        chunks[^1][Count++ % ChunkLength] = item;
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
