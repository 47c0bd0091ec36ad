using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Evenhand.Instances;

/// <summary>Figures by index, in ascending order of it. An instance may hold very many, so it is two plain arrays. Immutable.</summary>
internal sealed class IndexedFigures : IReadOnlyDictionary<int, Rational>
{
    private readonly int[] indexes;
    private readonly Rational[] figures;

    private IndexedFigures(int[] indexes, Rational[] figures)
    {
        Array.Sort(indexes, figures);
        (this.indexes, this.figures) = (indexes, figures);
    }

    public int Count => indexes.Length;

    public IEnumerable<int> Keys => indexes.AsReadOnly();

    public IEnumerable<Rational> Values => figures.AsReadOnly();

    public Rational this[int key] => TryGetValue(key, out Rational figure) ? figure : throw new KeyNotFoundException();

    /// <summary>The same figures, each at the index given for its own.</summary>
    [return: NotNullIfNotNull(nameof(source))]
    public static IndexedFigures? Moved(IReadOnlyDictionary<int, Rational>? source, Func<int, int> move) =>
        source is null ? null : new([.. source.Keys.Select(move)], [.. source.Values]);

    public static int Compare(IReadOnlyDictionary<int, Rational>? left, IReadOnlyDictionary<int, Rational>? right) => (left, right) switch
    {
        (IndexedFigures first, IndexedFigures second) => first.indexes.AsSpan().SequenceCompareTo(second.indexes) is not 0 and int order
            ? order
            : first.figures.AsSpan().SequenceCompareTo(second.figures),
        _ => (left is null).CompareTo(right is null),
    };

    public bool ContainsKey(int key) => Array.BinarySearch(indexes, key) >= 0;

    public bool TryGetValue(int key, out Rational value)
    {
        int place = Array.BinarySearch(indexes, key);
        value = place >= 0 ? figures[place] : default;
        return place >= 0;
    }

    public IEnumerator<KeyValuePair<int, Rational>> GetEnumerator()
    {
        for (int place = 0; place < indexes.Length; place++)
        {
            yield return new(indexes[place], figures[place]);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
