using System.Runtime.CompilerServices;

namespace Evenhand.Solver.Search.Linear;

/// <summary>Sparse vectors, laid end to end. Each is written once, after the one before it.</summary>
internal sealed class SparseLines
{
    private int[] starts = new int[16];
    private Entry[] entries = new Entry[64];

    public int Count { get; private set; }

    /// <summary>The entries of all the lines, and of the one being written.</summary>
    public int Entries { get; private set; }

    public ReadOnlySpan<Entry> this[int line]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => entries.AsSpan(starts[line], starts[line + 1] - starts[line]);
    }

    /// <summary>Takes a multiple of a line from a plain vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(int line, double times, double[] target)
    {
        foreach (Entry entry in this[line])
        {
            target[entry.Index] -= entry.Value * times;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(int line, double[] vector)
    {
        double sum = 0;
        foreach (Entry entry in this[line])
        {
            sum += entry.Value * vector[entry.Index];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        if (Entries == entries.Length)
        {
            Array.Resize(ref entries, 2 * Entries);
        }

        entries[Entries++] = new(index, value);
    }

    public void EndLine()
    {
        if (Count + 2 > starts.Length)
        {
            Array.Resize(ref starts, 2 * starts.Length);
        }

        starts[++Count] = Entries;
    }

    public void Clear() => Count = Entries = 0;

    public void CopyFrom(SparseLines other)
    {
        Reserve(other.Count, other.Entries);
        Array.Copy(other.starts, starts, Count + 1);
        Array.Copy(other.entries, entries, Entries);
    }

    /// <summary>Becomes the other's transpose, with so many lines.</summary>
    public void Transpose(SparseLines other, int lines)
    {
        // A counting sort. The starts are first summed one place too far right, where filling a line moves each to its end.
        Reserve(lines, other.Entries);
        Array.Clear(starts, 0, lines + 2);
        foreach (Entry entry in other.entries.AsSpan(0, Entries))
        {
            starts[entry.Index + 2]++;
        }

        for (int line = 2; line < lines + 2; line++)
        {
            starts[line] += starts[line - 1];
        }

        for (int line = 0; line < other.Count; line++)
        {
            foreach (Entry entry in other[line])
            {
                entries[starts[entry.Index + 1]++] = new(line, entry.Value);
            }
        }
    }

    private void Reserve(int lines, int size)
    {
        (Count, Entries) = (lines, size);
        starts = starts.Length < lines + 2 ? new int[lines + 2 + (lines / 4)] : starts;
        entries = entries.Length < size ? new Entry[size + (size / 4)] : entries;
    }

    public readonly record struct Entry(int Index, double Value);
}
