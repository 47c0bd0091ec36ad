using System.Numerics;
using Evenhand.Common;
using Evenhand.Instances;

namespace Evenhand.Draws;

/// <summary>
/// The source of every draw: a hash of the seed and of what is being divided. It is the same on every platform, and does not depend on
/// the order in which people are listed.
/// </summary>
internal readonly record struct Draw(ulong Key)
{
    public static Draw FromSeed(string seed) => new Draw(0).With(seed);

    public Draw With(ulong number) => new(new SplitMix64(Key ^ number).Next());

    public Draw With(ReadOnlySpan<char> text)
    {
        const int CharsInAWord = sizeof(ulong) / sizeof(char);
        Draw draw = With((ulong)text.Length);
        ulong word = 0;
        for (int place = 0; place < text.Length; place++)
        {
            word = (word << 16) | text[place];
            if ((place + 1) % CharsInAWord == 0 || place == text.Length - 1)
            {
                (draw, word) = (draw.With(word), 0);
            }
        }

        return draw;
    }

    /// <summary>Mixes in who takes part, and nothing that they answered.</summary>
    public Draw WithPeopleOf(Instance instance)
    {
        Draw ofSeed = this;
        return WithEach(instance.AgentCount, agent => ofSeed.With(instance.Agents[agent]));
    }

    /// <summary>Mixes in the items and everyone's values, so that no name is lucky from one file to the next.</summary>
    public Draw WithAnswersOf(Instance instance)
    {
        Draw ofItems = this;
        for (int item = 0; item < instance.ItemCount; item++)
        {
            ofItems = ofItems.With(instance.Items[item]).With((ulong)instance.Constraints.Copies(item));
        }

        return ofItems.WithEach(instance.AgentCount, agent =>
        {
            ulong values = 0;
            foreach ((int item, long value) in instance.Row(agent))
            {
                values += ofItems.With((ulong)item).With((ulong)value).Key;
            }

            return ofItems.With(instance.Agents[agent]).With(instance.Unit(agent).ToString()).With(values);
        });
    }

    /// <summary>The indexes of the names in a drawn order. Every order is equally likely.</summary>
    public int[] Order(IReadOnlyList<string> names)
    {
        int[] order = Arithmetic.Indexes(names.Count);
        ulong[] tickets = new ulong[names.Count];
        for (int index = 0; index < tickets.Length; index++)
        {
            tickets[index] = With(names[index]).Key;
        }

        Array.Sort(order, (left, right) => tickets[left] != tickets[right]
            ? tickets[left].CompareTo(tickets[right])
            : string.CompareOrdinal(names[left], names[right]));
        return order;
    }

    /// <summary>True with a probability of exactly <paramref name="part"/> in <paramref name="whole"/>.</summary>
    public bool FallsWithin(BigInteger part, BigInteger whole)
    {
        // The digits of a uniform number are drawn only until they differ from those of the fraction.
        var random = new SplitMix64(Key);
        while (true)
        {
            BigInteger digit = BigInteger.DivRem(part << 64, whole, out part);
            if (digit.CompareTo(random.Next()) is not 0 and int order)
            {
                return order > 0;
            }
        }
    }

    /// <summary>A sum does not depend on the order of its terms.</summary>
    private Draw WithEach(int count, Func<int, Draw> term)
    {
        ulong sum = 0;
        for (int index = 0; index < count; index++)
        {
            sum += term(index).Key;
        }

        return With(sum);
    }
}
