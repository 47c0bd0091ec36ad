using System.Diagnostics;
using System.Runtime.InteropServices;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Model;

/// <summary>A solution that is being changed, indexed by agent and by type.</summary>
internal sealed class MutableSolution
{
    private readonly List<Holding>[] bundles;
    private readonly List<int>?[] holders;

    // Where each type stands in a bundle too long to scan. Made when first needed.
    private readonly Dictionary<int, int>?[] places;
    private RowCounts? rows;

    public MutableSolution(SparseModel model, Solution? start = null)
    {
        Model = model;
        bundles = Array.ConvertAll(model.MinLoad, _ => new List<Holding>());
        holders = new List<int>?[model.Types];
        places = new Dictionary<int, int>?[model.Agents];
        Load = new int[model.Agents];
        Utility = new long[model.Agents];
        Left = [.. model.Supply];
        for (int agent = 0; agent < start?.Bundles.Length; agent++)
        {
            foreach ((int type, int count) in start.Bundles[agent])
            {
                Add(agent, type, count);
            }
        }
    }

    public SparseModel Model { get; }

    public int[] Load { get; }

    public long[] Utility { get; }

    /// <summary>The copies of each type that nobody holds.</summary>
    public int[] Left { get; }

    public ReadOnlySpan<Holding> Bundle(int agent) => CollectionsMarshal.AsSpan(bundles[agent]);

    public ReadOnlySpan<int> Holders(int type) => CollectionsMarshal.AsSpan(holders[type]);

    public int Count(int agent, int type) => PlaceOf(agent, type) is >= 0 and int place ? bundles[agent][place].Count : 0;

    /// <summary>How many more of the type the agent may hold, load and rows aside.</summary>
    public int Room(int agent, int type) => Model.Limit(agent, type) - Count(agent, type);

    /// <summary>How many of the type the agent may give up.</summary>
    public int Spare(int agent, int type) => Count(agent, type) - Model.Pinned(agent, type);

    public bool MeetsDemand(int type) => Model.MeetsDemand(type, Model.Supply[type] - Left[type]);

    /// <summary>They are counted from the first time that they are asked for.</summary>
    public RowCounts Rows => rows ??= Model.CountRows(ToSolution());

    /// <summary>How many she holds of one of the groups that do not overlap.</summary>
    public int InGroup(int agent, int group)
    {
        int held = 0;
        foreach ((int type, int count) in Bundle(agent))
        {
            held += Model.Groups.DisjointGroupOf(type) == group ? count : 0;
        }

        return held;
    }

    /// <summary>Whether the rows that must be kept allow her to take a copy, in place of one of another type if that is not -1.</summary>
    public bool RowsAllow(int agent, int taken, int given = -1)
    {
        if (Model.Rows.IsEmpty)
        {
            return true;
        }

        foreach ((int type, int change) in (ReadOnlySpan<Holding>)[new(taken, 1), new(given, -1)])
        {
            if (type >= 0)
            {
                Rows.Try(agent, type, change);
            }
        }

        bool allowed = Rows.TriedAreAllowed();
        Rows.Undo();
        return allowed;
    }

    /// <summary>Gives the agent more of the type, or takes some away. It checks nothing.</summary>
    public void Add(int agent, int type, int change)
    {
        Debug.Assert(change != 0, "An empty holding would count as a held item.");
        List<Holding> bundle = bundles[agent];
        int place = PlaceOf(agent, type);
        if (place < 0)
        {
            places[agent]?[type] = bundle.Count;
            bundle.Add(new(type, change));
            (holders[type] ??= new(1)).Add(agent);
        }
        else if (bundle[place].Count + change != 0)
        {
            bundle[place] = new(type, bundle[place].Count + change);
        }
        else
        {
            places[agent]?[bundle[^1].Type] = place;
            places[agent]?.Remove(type);
            bundle[place] = bundle[^1];
            bundle.RemoveAt(bundle.Count - 1);
            holders[type]?.Remove(agent);
        }

        Load[agent] += change;
        Left[type] -= change;
        Utility[agent] += Model.Values[agent][type] * change;
        rows?.Try(agent, type, change);
        rows?.Keep();
    }

    public Solution ToSolution() => new(Model, Array.ConvertAll(bundles, bundle => bundle.ToArray()));

    private int PlaceOf(int agent, int type)
    {
        ReadOnlySpan<Holding> bundle = Bundle(agent);
        if (bundle.Length > 8 && !Holders(type).Contains(agent))
        {
            return -1;
        }

        if (bundle.Length > LongestScan)
        {
            return (places[agent] ??= bundles[agent].Index().ToDictionary(entry => entry.Item.Type, entry => entry.Index))[type];
        }

        int place = bundle.Length - 1;
        while (place >= 0 && bundle[place].Type != type)
        {
            place--;
        }

        return place;
    }
}
