import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.io.Panels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;

/**
 * The peer's half of the exchange that Peer.java describes, for whichever Surgecast is on the class path. The arguments
 * are a panel, the horizon and the draws. The answer is log(1 + median) of each year of each series and total.
 */
final class DefaultEngine {
    public static void main(String[] arguments) throws IOException {
        ArrivalsPanel panel = Panels.read(Path.of(arguments[0]));
        int horizon = Integer.parseInt(arguments[1]);
        MonteCarloEngine engine = ForecastEngine.of(WaveModel.fitter().fit(panel))
                .withDraws(Integer.parseInt(arguments[2]))
                .withThreads(Integer.parseInt(System.getenv("THREADS")));
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        System.out.println("ready");
        while (System.in.read() == '\n') {
            long cpuStart = system.getProcessCpuTime();
            long start = System.nanoTime();
            Forecast forecast = engine.forecast(panel, horizon);
            double seconds = (System.nanoTime() - start) / 1e9;
            double cpuSeconds = (system.getProcessCpuTime() - cpuStart) / 1e9;
            Files.write(Path.of("answer"), logMedians(forecast, horizon));
            System.out.println(seconds + " " + cpuSeconds);
        }
    }

    private static byte[] logMedians(Forecast forecast, int horizon) {
        ByteBuffer bytes = ByteBuffer.allocate(forecast.outlooks().size() * horizon * Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (Outlook outlook : forecast.outlooks()) {
            for (int ahead = 1; ahead <= horizon; ahead++) {
                bytes.putDouble(Math.log1p(outlook.quantile(forecast.referenceYear() + ahead, 0.5)));
            }
        }
        return bytes.array();
    }
}
