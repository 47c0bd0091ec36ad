using System.Runtime.CompilerServices;

namespace Evenhand.Instances;

/// <summary>
/// Whole numbers by index, of which only those other than 0 take time and memory. A row that is short or well filled is kept as a plain
/// array. Immutable.
/// </summary>
internal readonly struct SparseRow
{
    private const int LongestAlwaysDense = 64;
    private const int SparsestDense = 8;

    private readonly int[]? indexes;

    private SparseRow(int[]? indexes, long[] stored, int length)
    {
        this.indexes = indexes;
        Stored = stored;
        Length = length;
    }

    public int Length { get; }

    /// <summary>The numbers kept, in ascending order of <see cref="IndexAt"/>. Some may be 0. Never write to it.</summary>
    public long[] Stored { get; }

    /// <summary>Whether every index is kept, so that it is its own place in <see cref="Stored"/>.</summary>
    public bool IsDense => indexes is null;

    public long this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => indexes is null ? Stored[index] : Find(indexes, index);
    }

    /// <summary>Whether a plain array costs no more than a small multiple of what is stated.</summary>
    public static bool IsWorthAnArray(long stated, int length) => length <= LongestAlwaysDense || stated * SparsestDense >= length;

    /// <summary>Takes over the array.</summary>
    public static SparseRow Dense(long[] values) => new(null, values, values.Length);

    /// <summary>Takes over both arrays. The indexes are distinct, in any order.</summary>
    public static SparseRow Of(int[] indexes, long[] values, int length)
    {
        Array.Sort(indexes, values);
        var row = new SparseRow(indexes, values, length);
        return IsWorthAnArray(indexes.Length, length) ? row.ToDense() : row;
    }

    public int IndexAt(int place) => indexes is null ? place : indexes[place];

    /// <summary>The same row as a plain array, which is quicker to look into.</summary>
    public SparseRow ToDense()
    {
        if (indexes is null)
        {
            return this;
        }

        long[] values = new long[Length];
        for (int place = 0; place < indexes.Length; place++)
        {
            values[indexes[place]] = Stored[place];
        }

        return Dense(values);
    }

    /// <summary>The same indexes with other numbers, one for each place.</summary>
    public SparseRow With(long[] stored) => new(indexes, stored, Length);

    /// <summary>The same numbers, each at the position given for its index.</summary>
    public SparseRow Moved(int[] positions)
    {
        if (indexes is not null)
        {
            return Of(Array.ConvertAll(indexes, index => positions[index]), [.. Stored], Length);
        }

        long[] moved = new long[Length];
        for (int index = 0; index < moved.Length; index++)
        {
            moved[positions[index]] = Stored[index];
        }

        return Dense(moved);
    }

    /// <summary>Visits the entries other than 0, in ascending order of index.</summary>
    public Enumerator GetEnumerator() => new(this);

    private long Find(int[] sorted, int index) => Array.BinarySearch(sorted, index) is >= 0 and int place ? Stored[place] : 0;

    public struct Enumerator(SparseRow row)
    {
        private int place = -1;

        public readonly (int Index, long Value) Current => (row.IndexAt(place), row.Stored[place]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            long[] stored = row.Stored;
            while (++place < stored.Length)
            {
                if (stored[place] != 0)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
