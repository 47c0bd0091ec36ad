namespace Evenhand.Instances;

/// <summary>Integer helpers.</summary>
internal static class Arithmetic
{
    public static long Gcd(long left, long right)
    {
        while (right != 0)
        {
            (left, right) = (right, left % right);
        }

        return Math.Abs(left);
    }

    /// <summary>0, 1, 2, ….</summary>
    public static int[] Indexes(int length)
    {
        int[] array = new int[length];
        for (int index = 0; index < length; index++)
        {
            array[index] = index;
        }

        return array;
    }

    public static int[] Filled(int length, int value)
    {
        int[] array = new int[length];
        Array.Fill(array, value);
        return array;
    }

    /// <summary>For an order of the indexes, the position of each in it.</summary>
    public static int[] Inverse(int[] order)
    {
        int[] positions = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
        {
            positions[order[position]] = position;
        }

        return positions;
    }
}
