using System.Numerics;
using Evenhand.Draws;

namespace Evenhand.Rules.Lottery;

/// <summary>
/// Rounds the fractional edges of a bipartite graph to 0 or 1 along cycles (Gandhi, Khuller, Parthasarathy and Srinivasan). Each edge
/// becomes 1 with exactly its own probability, and the sum at each node stays as it is. Those sums must be whole numbers.
/// </summary>
/// <param name="whole">The amount that stands for 1.</param>
/// <param name="draw">Decides which way each cycle turns.</param>
internal sealed class CycleRounding(BigInteger whole, Draw draw)
{
    private readonly List<Node> fromLeft = [];
    private readonly List<Node> fromRight = [];
    private ulong cycles;
    private long visit;

    /// <summary>The edges that have become 1. Once every edge is added, all the others have become 0.</summary>
    public List<(Node Left, Node Right)> Chosen { get; } = [];

    /// <summary>Adds an edge, and at once rounds the cycle that it closes, so that the fractional edges always form a forest.</summary>
    public void Add(Node left, Node right, BigInteger amount)
    {
        if (!amount.IsZero && amount != whole && FindPath(left, right))
        {
            amount = TurnCycle(amount);
        }

        if (!Settle(left, right, amount))
        {
            (Node child, Node parent) = right.IsNew ? (right, left) : (left, right);
            MakeRoot(child);
            (child.Parent, child.Amount, child.IsNew, parent.IsNew) = (parent, amount, false, false);
        }
    }

    private static void MakeRoot(Node node)
    {
        (Node? below, BigInteger amountBelow) = (null, 0);
        for (Node? at = node; at is not null;)
        {
            (Node? above, BigInteger amountAbove) = (at.Parent, at.Amount);
            (at.Parent, at.Amount) = (below, amountBelow);
            (below, amountBelow, at) = (at, amountAbove, above);
        }
    }

    /// <summary>Lists the nodes below the lowest common ancestor, from each end. False if the two are in different trees.</summary>
    private bool FindPath(Node left, Node right)
    {
        if (left.IsNew || right.IsNew)
        {
            return false;
        }

        visit++;
        for (Node? at = left; at is not null; at = at.Parent)
        {
            at.LastVisit = visit;
        }

        fromRight.Clear();
        Node? meeting = right;
        for (; meeting is not null && meeting.LastVisit != visit; meeting = meeting.Parent)
        {
            fromRight.Add(meeting);
        }

        fromLeft.Clear();
        for (Node at = left; meeting is not null && at != meeting; at = at.Parent!)
        {
            fromLeft.Add(at);
        }

        return meeting is not null;
    }

    /// <summary>Moves the cycle one way or the other until an edge is whole, and returns the new edge's amount.</summary>
    private BigInteger TurnCycle(BigInteger amount)
    {
        // From either end of the new edge, the edges at odd places move with it and those at even places against it.
        (BigInteger leastWith, BigInteger mostWith, BigInteger leastAgainst, BigInteger mostAgainst) = (amount, amount, whole, 0);
        ReadOnlySpan<List<Node>> paths = [fromLeft, fromRight];
        foreach (List<Node> path in paths)
        {
            for (int place = 0; place < path.Count; place++)
            {
                BigInteger held = path[place].Amount;
                if (place % 2 == 1)
                {
                    (leastWith, mostWith) = (BigInteger.Min(leastWith, held), BigInteger.Max(mostWith, held));
                }
                else
                {
                    (leastAgainst, mostAgainst) = (BigInteger.Min(leastAgainst, held), BigInteger.Max(mostAgainst, held));
                }
            }
        }

        BigInteger up = BigInteger.Min(whole - mostWith, leastAgainst);
        BigInteger down = BigInteger.Min(leastWith, whole - mostAgainst);
        BigInteger step = draw.With(cycles++).FallsWithin(down, up + down) ? up : -down;
        foreach (List<Node> path in paths)
        {
            for (int place = 0; place < path.Count; place++)
            {
                Node node = path[place];
                node.Amount = place % 2 == 1 ? node.Amount + step : node.Amount - step;
                bool isLeft = (place % 2 == 0) == (path == fromLeft);
                if (isLeft ? Settle(node, node.Parent!, node.Amount) : Settle(node.Parent!, node, node.Amount))
                {
                    node.Parent = null;
                }
            }
        }

        return amount + step;
    }

    /// <summary>Whether the edge is whole.</summary>
    private bool Settle(Node left, Node right, BigInteger amount)
    {
        if (amount == whole)
        {
            Chosen.Add((left, right));
        }

        return amount.IsZero || amount == whole;
    }

    /// <summary>A node of the graph, with its edge towards the root of its tree.</summary>
    /// <param name="owner">What the caller knows it by.</param>
    public sealed class Node(int owner)
    {
        public int Owner => owner;

        public Node? Parent { get; set; }

        public BigInteger Amount { get; set; }

        /// <summary>Whether it has never had a fractional edge.</summary>
        public bool IsNew { get; set; } = true;

        public long LastVisit { get; set; }
    }
}
