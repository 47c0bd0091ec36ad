using System.Collections;
using System.Runtime.InteropServices;

namespace Evenhand.Instances;

/// <summary>A set of indexes below a length, whose memory follows its members: a hash set until one bit an index would take less.</summary>
internal sealed class IndexSet
{
    private const int BitsOfAHashedMember = 256;
    private const int LongestAlwaysBits = 2048;

    private readonly int length;
    private HashSet<int>? hashed;
    private BitArray? bits;

    public IndexSet(int length)
    {
        this.length = length;
        bits = length <= LongestAlwaysBits ? new(length) : null;
    }

    public int Count { get; private set; }

    public bool Contains(int index) => bits?[index] ?? hashed?.Contains(index) ?? false;

    public void Add(int index)
    {
        if (Contains(index))
        {
            return;
        }

        if (bits is null && (Count + 1L) * BitsOfAHashedMember > length)
        {
            int[] members = ToArray();
            bits = new(length);
            hashed = null;
            Array.ForEach(members, member => bits[member] = true);
        }

        Count++;
        if (bits is null)
        {
            (hashed ??= []).Add(index);
        }
        else
        {
            bits[index] = true;
        }
    }

    public void Remove(int index)
    {
        Count -= Contains(index) ? 1 : 0;
        hashed?.Remove(index);
        bits?[index] = false;
    }

    public IndexSet Copy() => new(length) { Count = Count, hashed = hashed is null ? null : [.. hashed], bits = (BitArray?)bits?.Clone() };

    /// <summary>The set of the positions given for its members.</summary>
    public IndexSet Moved(int[] positions)
    {
        var moved = new IndexSet(length);
        Array.ForEach(ToArray(), member => moved.Add(positions[member]));
        return moved;
    }

    /// <summary>The members in ascending order.</summary>
    public int[] ToArray()
    {
        if (bits is null)
        {
            int[] sorted = [.. hashed ?? []];
            Array.Sort(sorted);
            return sorted;
        }

        int[] members = new int[Count];
        ReadOnlySpan<byte> bytes = CollectionsMarshal.AsBytes(bits);
        for (int block = 0, found = 0; found < members.Length; block++)
        {
            for (int rest = bytes[block]; rest != 0; rest &= rest - 1)
            {
                members[found++] = (8 * block) + int.TrailingZeroCount(rest);
            }
        }

        return members;
    }
}
