namespace Evenhand;

/// <summary>Copies of an item that nobody holds.</summary>
public sealed class Leftover
{
    internal Leftover(int item, int copies, string reason)
    {
        Item = item;
        Copies = copies;
        Reason = reason;
    }

    /// <summary>The item's index.</summary>
    public int Item { get; }

    /// <summary>How many copies are left.</summary>
    public int Copies { get; }

    /// <summary>Why, as a clause to follow the item's name: "needs 3 people and only 2 have no conflict".</summary>
    public string Reason { get; }
}
