using System.Runtime.CompilerServices;
using Evenhand.Instances;

namespace Evenhand.Solver.Model;

/// <summary>The whole-number weights of one side of a <see cref="RowFamily"/>: of the agents, or of the types. Immutable.</summary>
internal sealed class RowWeights : IEquatable<RowWeights>
{
    private readonly SparseRow weights;
    private int[]? members;

    /// <summary>Everyone at 1.</summary>
    public RowWeights(int length)
    {
        Length = length;
        IsEveryone = true;
        Largest = 1;
    }

    /// <summary>An index may be listed several times, always with the same weight.</summary>
    public RowWeights(int length, IEnumerable<(int Index, long Weight)> listed)
    {
        List<(int Index, long Weight)> counted = [.. listed];
        counted.Sort(static (left, right) => left.Index - right.Index);
        int previous = -1;
        counted.RemoveAll(entry => previous == (previous = entry.Index) || entry.Weight == 0);
        members = new int[counted.Count];
        long[] figures = new long[counted.Count];
        for (int place = 0; place < figures.Length; place++)
        {
            (members[place], figures[place]) = counted[place];
            Largest = Math.Max(Largest, Math.Abs(figures[place]));
            HasNegatives |= figures[place] < 0;
        }

        Length = length;
        weights = SparseRow.Of(members, figures, length);
        IsEveryone = members.Length == length && AreOnes;
    }

    public int Length { get; }

    /// <summary>Whether every weight is 1.</summary>
    public bool IsEveryone { get; }

    /// <summary>The largest weight, without its sign.</summary>
    public long Largest { get; }

    public bool HasNegatives { get; }

    /// <summary>Whether every weight is 0 or 1.</summary>
    public bool AreOnes => Largest == 1 && !HasNegatives;

    /// <summary>Those whose weight is not 0, in ascending order.</summary>
    public int[] Members => members ??= Arithmetic.Indexes(Length);

    public int MemberCount => members?.Length ?? Length;

    public long this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsEveryone ? 1 : weights[index];
    }

    public bool Equals(RowWeights? other) => ReferenceEquals(this, other)
        || (other is not null && Members.AsSpan().SequenceEqual(other.Members)
            && Array.TrueForAll(Members, index => this[index] == other[index]));

    public override bool Equals(object? obj) => Equals(obj as RowWeights);

    public override int GetHashCode() => IsEveryone ? 0 : Members.Aggregate(0, (hash, index) => unchecked((31 * hash) + index));

    /// <summary>The sums of the weights above 0 and, without signs, of those below, each taken so many times.</summary>
    public (long Above, long Below) Sums(Func<int, int> times)
    {
        (long above, long below) = (0, 0);
        for (int place = 0; place < MemberCount; place++)
        {
            int index = members?[place] ?? place;
            above += Math.Max(0, this[index]) * times(index);
            below += Math.Max(0, -this[index]) * times(index);
        }

        return (above, below);
    }
}
