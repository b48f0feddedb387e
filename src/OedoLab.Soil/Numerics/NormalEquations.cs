namespace OedoLab.Soil.Numerics;

/// <summary>
/// Linear least squares in a handful of unknowns, built row by row. It is solved thousands of times a test,
/// where a general matrix library spends more on allocating than on arithmetic.
/// </summary>
internal sealed class NormalEquations(int size)
{
    private readonly double[] matrix = new double[size * size];
    private readonly double[] right = new double[size];
    private double targetSquares;

    public void Add(ReadOnlySpan<double> row, double target, double weight = 1)
    {
        targetSquares += weight * target * target;
        for (var i = 0; i < size; i++)
        {
            var weighted = weight * row[i];
            right[i] += weighted * target;
            var lower = matrix.AsSpan(i * size, i + 1);
            var upTo = row[..lower.Length];
            for (var j = 0; j < lower.Length; j++)
            {
                lower[j] += weighted * upTo[j];
            }
        }
    }

    /// <summary>Adds, for each unknown, its square times a weight to the sum that is made least.</summary>
    public void Stiffen(ReadOnlySpan<double> weights)
    {
        for (var i = 0; i < size; i++)
        {
            matrix[(i * size) + i] += weights[i];
        }
    }

    /// <param name="solution">As <see cref="Solve(double)"/> gave it, without damping.</param>
    public double SumOfSquares(double[] solution) => Math.Max(0, targetSquares - solution.Zip(right, (x, y) => x * y).Sum());

    /// <param name="damping">Marquardt's: the share added to the diagonal.</param>
    /// <returns>Null when the columns are dependent.</returns>
    public double[]? Solve(double damping = 0) => Solve([.. right], damping);

    /// <summary>The variance of one unknown for residuals of unit variance; infinite when it is not determined.</summary>
    public double Variance(int unknown)
    {
        var unit = new double[size];
        unit[unknown] = 1;
        return Solve(unit, 0)?[unknown] ?? double.PositiveInfinity;
    }

    // Cholesky, then the two triangular systems in place.
    private double[]? Solve(double[] x, double damping)
    {
        Span<double> lower = stackalloc double[size * size];
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var sum = matrix[(i * size) + j] * (i == j ? 1 + damping : 1);
                for (var k = 0; k < j; k++)
                {
                    sum -= lower[(i * size) + k] * lower[(j * size) + k];
                }

                if (i == j && !(sum > 1e-13 * matrix[(i * size) + i]))
                {
                    return null;
                }

                lower[(i * size) + j] = i == j ? Math.Sqrt(sum) : sum / lower[(j * size) + j];
            }

            for (var k = 0; k < i; k++)
            {
                x[i] -= lower[(i * size) + k] * x[k];
            }

            x[i] /= lower[(i * size) + i];
        }

        for (var i = size - 1; i >= 0; i--)
        {
            for (var k = i + 1; k < size; k++)
            {
                x[i] -= lower[(k * size) + i] * x[k];
            }

            x[i] /= lower[(i * size) + i];
        }

        return x;
    }
}
