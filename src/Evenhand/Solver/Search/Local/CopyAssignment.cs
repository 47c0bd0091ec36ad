using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Evenhand.Instances;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.EnvyAnnealing;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// A solution as single copies with owners, so that one can be drawn at random. The holder after the last agent has the leftovers.
/// </summary>
internal sealed class CopyAssignment
{
    // -log of 1,024 evenly spaced chances.
    private static readonly float[] Draws =
        Array.ConvertAll(Arithmetic.Indexes(1024), index => (float)-Math.Log((index + 0.5) / 1024));

    private readonly SparseModel model;
    private readonly int holders;
    private readonly int noType;
    private readonly List<int>[] copiesOf;
    private readonly int[] placeOf;
    private readonly int[] leftOver;
    private readonly PenaltySlack? slack;
    private readonly int[] room;
    private readonly RowCounts rows;
    private readonly double[] wishRates;
    private readonly bool unconstrained;

    public CopyAssignment(SparseModel model, Solution solution, double[] wishRates)
    {
        this.model = model;
        this.wishRates = wishRates;
        rows = model.CountRows(solution);
        holders = model.EverythingGoes ? model.Agents : model.Agents + 1;
        noType = model.Types;
        bool limitsTrades =
            model.Instance.Constraints.Uses(
                ~(ConstraintKinds.Entitlements | ConstraintKinds.MinValues | ConstraintKinds.Money | ConstraintKinds.HeadStarts));
        unconstrained = model.EverythingGoes && !limitsTrades && model.Penalties.Length == 0;
        TypeOf = new int[model.TotalSupply];
        Owner = new int[model.TotalSupply];
        placeOf = new int[model.TotalSupply];
        leftOver = new int[model.Types];
        copiesOf = new List<int>[model.Agents + 1];
        room = new int[model.Agents * model.Types];
        int[] left = [.. model.Supply];
        int next = 0;
        void Place(int holder, int type, int count)
        {
            for (left[type] -= count; count > 0; count--, next++)
            {
                TypeOf[next] = type;
                Attach(next, holder);
            }
        }

        for (int agent = 0; agent < model.Agents; agent++)
        {
            copiesOf[agent] = [];
            for (int type = 0; type < model.Types; type++)
            {
                room[(agent * model.Types) + type] = model.Limit(agent, type);
            }

            foreach ((int type, int count) in solution.Bundles[agent])
            {
                Place(agent, type, count);
            }
        }

        copiesOf[model.Agents] = [];
        for (int type = 0; type < left.Length; type++)
        {
            Place(model.Agents, type, left[type]);
        }

        slack = model.Penalties.Length == 0 ? null : new(model, solution);
    }

    public int[] TypeOf { get; }

    public int[] Owner { get; }

    /// <summary>What the trade that was last allowed adds to the cost of missed wishes.</summary>
    public double Penalty { get; private set; }

    public ReadOnlySpan<int> CopiesOf(int holder) => CollectionsMarshal.AsSpan(copiesOf[holder]);

    public static bool Fits(SparseModel model) => model.TotalSupply is > 0 and <= MostCopies;

    /// <summary>Turns 64 random bits into a trade: three swaps to each gift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Trade Propose(ulong bits)
    {
        (int[] owner, int[] typeOf) = (Owner, TypeOf);
        int copy = (int)(((bits & 0xFFFFFF) * (ulong)owner.Length) >> 24);
        ulong draw = (bits >> 24) & 0xFFFFFF;
        float tolerance = Tolerance(bits);
        if (((bits >> 48) & 3) == 0)
        {
            return new(copy, -1, owner[copy], (int)((draw * (ulong)holders) >> 24), typeOf[copy], noType, tolerance);
        }

        int returned = (int)((draw * (ulong)owner.Length) >> 24);
        return new(copy, returned, owner[copy], owner[returned], typeOf[copy], typeOf[returned], tolerance);
    }

    /// <summary>Whether the trade changes anything and keeps the constraints.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(in Trade trade) =>
        trade.Giver != trade.Taker && trade.Given != trade.Taken && (unconstrained || (KeepsConstraints(trade) && KeepsRows(trade)));

    /// <summary>Turns the top of 64 random bits into an exponential draw with mean 1.</summary>
    public static float Tolerance(ulong bits) => Draws[bits >> 54];

    public void Make(Trade trade)
    {
        SpendOn(trade, 1);
        TryRows(trade);
        rows.Keep();
        Move(trade.Copy, trade.Taker);
        if (trade.Returned >= 0)
        {
            Move(trade.Returned, trade.Giver);
        }
    }

    public void Move(int copy, int taker)
    {
        List<int> former = copiesOf[Owner[copy]];
        (int place, int last) = (placeOf[copy], former[^1]);
        (former[place], placeOf[last]) = (last, place);
        former.RemoveAt(former.Count - 1);
        UseRoom(Owner[copy], TypeOf[copy], -1);
        Attach(copy, taker);
    }

    public Solution ToSolution(int[] owners)
    {
        var current = new MutableSolution(model);
        for (int copy = 0; copy < owners.Length; copy++)
        {
            if (owners[copy] < model.Agents)
            {
                current.Add(owners[copy], TypeOf[copy], 1);
            }
        }

        return current.ToSolution();
    }

    private bool KeepsConstraints(in Trade trade)
    {
        (int giver, int taker, int given, int taken) = (trade.Giver, trade.Taker, trade.Given, trade.Taken);
        if (taken != noType)
        {
            return HasRoom(taker, given) && HasRoom(giver, taken) && MayGive(giver, given) && MayGive(taker, taken)
                && KeepsBudgets(trade);
        }

        long mostTaken = taker == model.Agents ? model.TotalSupply - model.Required : model.MaxLoad[taker];
        bool keepsLoads = copiesOf[taker].Count < mostTaken && (giver == model.Agents || copiesOf[giver].Count > model.MinLoad[giver]);
        return keepsLoads && HasRoom(taker, given) && MayGive(giver, given) && KeepsBudgets(trade);
    }

    private bool MayGive(int holder, int type) => holder == model.Agents
        ? model.MeetsDemand(type, model.Supply[type] - leftOver[type] + 1)
        : model.Pinned(holder, type) == 0;

    private bool KeepsBudgets(in Trade trade)
    {
        SpendOn(trade, 1);
        bool keeps = slack?.IsKept ?? true;
        SpendOn(trade, -1);
        return keeps;
    }

    /// <summary>Charges the budgets for a trade that has not been made (+1), or takes that back (-1).</summary>
    private void SpendOn(in Trade trade, int sign)
    {
        void Exchange(int holder, int given, int taken)
        {
            if (holder == model.Agents)
            {
                return;
            }

            (int lost, int gained) = sign > 0 ? (given, taken) : (taken, given);
            int load = copiesOf[holder].Count + (sign > 0 ? 0 : (taken == noType ? 0 : 1) - (given == noType ? 0 : 1));
            if (lost != noType)
            {
                slack?.Spend(holder, load--, lost, -1);
            }

            if (gained != noType)
            {
                slack?.Spend(holder, load, gained, 1);
            }
        }

        if (slack is not null)
        {
            Exchange(trade.Giver, trade.Given, trade.Taken);
            Exchange(trade.Taker, trade.Taken, trade.Given);
        }
    }

    private bool HasRoom(int holder, int type) => holder == model.Agents
        ? model.MeetsDemand(type, model.Supply[type] - leftOver[type] - 1)
        : room[(holder * model.Types) + type] > 0;

    private bool KeepsRows(in Trade trade)
    {
        TryRows(trade);
        bool keeps = rows.TriedAreAllowed();
        Penalty = rows.TriedPenalty(wishRates);
        rows.Undo();
        return keeps;
    }

    private void TryRows(in Trade trade)
    {
        void Pass(int giver, int taker, int type)
        {
            foreach ((int holder, int change) in type == noType
                || model.Rows.IsEmpty ? [] : (ReadOnlySpan<(int, int)>)[(taker, 1), (giver, -1)])
            {
                if (holder < model.Agents)
                {
                    rows.Try(holder, type, change);
                }
            }
        }

        Pass(trade.Giver, trade.Taker, trade.Given);
        Pass(trade.Taker, trade.Giver, trade.Taken);
    }

    private void Attach(int copy, int holder)
    {
        (Owner[copy], placeOf[copy]) = (holder, copiesOf[holder].Count);
        copiesOf[holder].Add(copy);
        UseRoom(holder, TypeOf[copy], 1);
    }

    private void UseRoom(int holder, int type, int amount)
    {
        if (holder == model.Agents)
        {
            leftOver[type] += amount;
        }
        else
        {
            room[(holder * model.Types) + type] -= amount;
        }
    }
}
