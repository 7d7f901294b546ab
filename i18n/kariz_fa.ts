<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
<!-- Model-translated. The terms are in docs/glossary.md. -->
<context>
<name>kariz</name>
<message>
<source>Ungauged catchments</source>
<translation>حوضه‌های فاقد آمار</translation>
</message>
<message>
<source>Rain-gauge networks</source>
<translation>شبکه‌های باران‌سنجی</translation>
</message>
<message>
<source>Variograms and kriging</source>
<translation>نیم‌تغییرنما و کریجینگ</translation>
</message>
<message>
<source>Simulation and risk</source>
<translation>شبیه‌سازی و ریسک</translation>
</message>
<message>
<source>Space-time regression</source>
<translation>رگرسیون مکانی-زمانی</translation>
</message>
<message>
<source>Whole studies</source>
<translation>مطالعه‌های کامل</translation>
</message>
<message>
<source>Sample data</source>
<translation>داده‌های نمونه</translation>
</message>
<message>
<source>A file could not be read or written: {cause}</source>
<translation>خواندن یا نوشتن یک فایل ممکن نشد: {cause}</translation>
</message>
<message>
<source>There is not enough memory. Use larger cells, or fewer neighbours.</source>
<translation>حافظه کافی نیست. سلول‌ها را بزرگ‌تر یا همسایه‌ها را کمتر کنید.</translation>
</message>
<message>
<source>Low flows to rivers</source>
<translation>از جریان کم تا نقشه رودخانه‌ها</translation>
</message>
<message>
<source>Nests the sub-catchments, computes Q7 at each gauge, and maps it on the rivers by Top-Kriging.</source>
<translation>زیرحوضه‌ها را تودرتو می‌کند، Q7 را در هر ایستگاه حساب می‌کند و با کریجینگ توپولوژیک آن را روی رودخانه‌ها می‌برد.</translation>
</message>
<message>
<source>One polygon for each gauge: the whole area upstream of it.</source>
<translation>برای هر ایستگاه یک چندضلعی: همه سطح بالادست آن.</translation>
</message>
<message>
<source>Gauged catchments</source>
<translation>حوضه‌های دارای آمار</translation>
</message>
<message>
<source>The whole upstream area of each place that needs an estimate.</source>
<translation>همه سطح بالادست هر محلی که برآورد لازم دارد.</translation>
</message>
<message>
<source>Turn this on for a total that grows with area, such as m³/s. The value per km² is estimated, and totals are given back.</source>
<translation>برای مقداری که با مساحت زیاد می‌شود، مانند مترمکعب بر ثانیه، این گزینه را روشن کنید. مقدار در هر کیلومتر مربع برآورد و سپس به مقدار کل برگردانده می‌شود.</translation>
</message>
<message>
<source>Divide by catchment area</source>
<translation>تقسیم بر مساحت حوضه</translation>
</message>
<message>
<source>Names the targets in tables, and is their key for rivers. Unset: the feature id.</source>
<translation>نام هدف‌ها در جدول‌ها و کلید آن‌ها برای رودخانه‌ها. خالی: شناسه عارضه.</translation>
</message>
<message>
<source>Target id field</source>
<translation>فیلد شناسه هدف</translation>
</message>
<message>
<source>{count} of {total} reaches match no target catchment, so their estimate is NULL.</source>
<translation>تعداد {count} بازه از {total} بازه با هیچ حوضه هدفی جور نشد و برآورد آن‌ها NULL است.</translation>
</message>
<message>
<source>Nest catchments</source>
<translation>ساخت حوضه‌های تودرتو</translation>
</message>
<message>
<source>Joins each sub-catchment with everything upstream of it, which gives the whole catchments that Top-Kriging needs. With gauges, it makes one catchment for each, down to the outlet of the sub-catchment that the gauge is in.</source>
<translation>هر زیرحوضه را با همه بالادست آن یکی می‌کند تا حوضه‌های کاملی که کریجینگ توپولوژیک لازم دارد به دست آید. اگر ایستگاه‌ها داده شوند، برای هر کدام یک حوضه تا خروجی زیرحوضه‌ای که ایستگاه در آن است می‌سازد.</translation>
</message>
<message>
<source>Sub-catchments</source>
<translation>زیرحوضه‌ها</translation>
</message>
<message>
<source>Polygons that do not overlap, as in HydroBASINS.</source>
<translation>چندضلعی‌هایی بدون همپوشانی، مانند HydroBASINS.</translation>
</message>
<message>
<source>Id field</source>
<translation>فیلد شناسه</translation>
</message>
<message>
<source>Such as HYBAS_ID.</source>
<translation>مانند HYBAS_ID.</translation>
</message>
<message>
<source>Downstream id field</source>
<translation>فیلد شناسه پایین‌دست</translation>
</message>
<message>
<source>Such as NEXT_DOWN. 0 or NULL marks an outlet.</source>
<translation>مانند NEXT_DOWN. صفر یا NULL نشانه خروجی حوضه است.</translation>
</message>
<message>
<source>Gauges</source>
<translation>ایستگاه‌های سنجش</translation>
</message>
<message>
<source>If given, only their catchments are made, with the gauges' fields.</source>
<translation>اگر داده شود، فقط حوضه‌های این ایستگاه‌ها، با فیلدهای ایستگاه، ساخته می‌شود.</translation>
</message>
<message>
<source>Whole catchments</source>
<translation>حوضه‌های کامل</translation>
</message>
<message>
<source>With their area and their number of sub-catchments.</source>
<translation>همراه با مساحت و تعداد زیرحوضه‌های هر کدام.</translation>
</message>
<message>
<source>{count} sub-catchment(s) have no geometry. Water still passes through them.</source>
<translation>تعداد {count} زیرحوضه هندسه ندارد. آب همچنان از آن‌ها می‌گذرد.</translation>
</message>
<message>
<source>No gauge lies in a sub-catchment. Check the CRS of each layer.</source>
<translation>هیچ ایستگاهی درون زیرحوضه‌ها نیست. سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>{count} gauge(s) lie in no sub-catchment, and were left out: {names}.</source>
<translation>تعداد {count} ایستگاه در هیچ زیرحوضه‌ای نیست و کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>Regional regression and PSBI</source>
<translation>رگرسیون منطقه‌ای و PSBI</translation>
</message>
<message>
<source>Estimates a flow statistic from catchment descriptors, by regression or by kriging in the plane of their first two components (PSBI). The report scores each method beside Top-Kriging, so that you can choose.</source>
<translation>یک آماره جریان را از ویژگی‌های حوضه برآورد می‌کند: با رگرسیون، یا با کریجینگ در صفحه دو مؤلفه نخست آن‌ها (PSBI). گزارش، هر روش را در کنار کریجینگ توپولوژیک می‌سنجد تا بتوانید انتخاب کنید.</translation>
</message>
<message>
<source>Descriptors</source>
<translation>ویژگی‌های حوضه</translation>
</message>
<message>
<source>Such as area, elevation and rainfall. Both layers must have these fields.</source>
<translation>مانند مساحت، ارتفاع و بارش. هر دو لایه باید این فیلدها را داشته باشند.</translation>
</message>
<message>
<source>Method</source>
<translation>روش</translation>
</message>
<message>
<source>The method that fills the outputs. The report scores all of them.</source>
<translation>روشی که خروجی‌ها با آن ساخته می‌شود. گزارش همه روش‌ها را می‌سنجد.</translation>
</message>
<message>
<source>Estimates</source>
<translation>برآوردها</translation>
</message>
<message>
<source>The targets, with estimate, variance and 95% interval.</source>
<translation>هدف‌ها، همراه با برآورد، واریانس و بازه 95 درصد.</translation>
</message>
<message>
<source>Top-Kriging</source>
<translation>کریجینگ توپولوژیک</translation>
</message>
<message>
<source>Estimates a flow statistic in ungauged catchments from gauged ones, with error bars. Each gauge is taken as the mean over its whole catchment, so nested catchments inform each other more than neighbours do. Choose the two layers and the field; for a total such as m³/s, also tick “Divide by catchment area”.</source>
<translation>یک آماره جریان را در حوضه‌های فاقد آمار از روی حوضه‌های دارای آمار، همراه با دامنه خطا، برآورد می‌کند. مقدار هر ایستگاه میانگین کل حوضه آن گرفته می‌شود؛ پس حوضه‌های تودرتو بیش از حوضه‌های همسایه بر هم اثر دارند. دو لایه و فیلد را برگزینید؛ برای مقدار کل، مانند مترمکعب بر ثانیه، «تقسیم بر مساحت حوضه» را هم روشن کنید.</translation>
</message>
<message>
<source>Rivers</source>
<translation>رودخانه‌ها</translation>
</message>
<message>
<source>Reaches on which to draw the estimates.</source>
<translation>بازه‌هایی که برآوردها روی آن‌ها نمایش داده می‌شود.</translation>
</message>
<message>
<source>Estimates on rivers</source>
<translation>برآوردها روی رودخانه‌ها</translation>
</message>
<message>
<source>Made when rivers are given.</source>
<translation>اگر رودخانه‌ها داده شوند ساخته می‌شود.</translation>
</message>
<message>
<source>Weights</source>
<translation>وزن‌ها</translation>
</message>
<message>
<source>The weight of each gauge in each estimate.</source>
<translation>وزن هر ایستگاه در هر برآورد.</translation>
</message>
<message>
<source>Error variance field</source>
<translation>فیلد واریانس خطا</translation>
</message>
<message>
<source>Each gauge's error variance, in the squared unit of the value. Uncertain gauges get less weight.</source>
<translation>واریانس خطای هر ایستگاه، به مجذور واحد مقدار. ایستگاه‌های نامطمئن وزن کمتری می‌گیرند.</translation>
</message>
<message>
<source>Covariates</source>
<translation>متغیرهای کمکی</translation>
</message>
<message>
<source>Catchment descriptors used as a drift. Both layers must have these fields.</source>
<translation>ویژگی‌هایی از حوضه که روند را می‌سازند. هر دو لایه باید این فیلدها را داشته باشند.</translation>
</message>
<message>
<source>Fitting method</source>
<translation>روش برازش</translation>
</message>
<message>
<source>REML gives more honest error bars than least squares on pairs of gauges.</source>
<translation>روش REML دامنه خطای واقع‌بینانه‌تری از حداقل مربعات روی جفت ایستگاه‌ها می‌دهد.</translation>
</message>
<message>
<source>Model to fit</source>
<translation>مدل برای برازش</translation>
</message>
<message>
<source>The kind of point variogram. Automatic: the best of the first three by AIC.</source>
<translation>نوع نیم‌تغییرنمای نقطه‌ای. خودکار: بهترینِ سه مدل نخست بر پایه AIC.</translation>
</message>
<message>
<source>Automatic</source>
<translation>خودکار</translation>
</message>
<message>
<source>Limit on the weights' absolute sum</source>
<translation>سقف مجموع قدرمطلق وزن‌ها</translation>
</message>
<message>
<source>A value such as 1.5 holds back extrapolation between nested gauges. Unset: no limit.</source>
<translation>مقداری مانند 1.5 برون‌یابی میان ایستگاه‌های تودرتو را مهار می‌کند. خالی: بدون سقف.</translation>
</message>
<message>
<source>Gauge id field</source>
<translation>فیلد شناسه ایستگاه</translation>
</message>
<message>
<source>Names the gauges in the table of weights. Unset: the feature id.</source>
<translation>نام ایستگاه‌ها در جدول وزن‌ها. خالی: شناسه عارضه.</translation>
</message>
<message>
<source>River key field</source>
<translation>فیلد کلید رودخانه</translation>
</message>
<message>
<source>Holds the id of each reach's target. Unset: the smallest target that holds the middle of the reach.</source>
<translation>شناسه هدفِ هر بازه. خالی: کوچک‌ترین هدفی که میانه بازه در آن است.</translation>
</message>
<message>
<source>{place}: a variance cannot be negative.</source>
<translation>{place}: واریانس نمی‌تواند منفی باشد.</translation>
</message>
<message>
<source>{count} gauge(s) have no error variance, and were given the largest one.</source>
<translation>تعداد {count} ایستگاه واریانس خطا ندارد و بزرگ‌ترین واریانس به آن‌ها داده شد.</translation>
</message>
<message>
<source>{count} estimate(s) are negative, though no gauge is. A transform or a limit on the weights avoids that.</source>
<translation>تعداد {count} برآورد منفی است، با آنکه هیچ ایستگاهی منفی نیست. یک تبدیل یا سقف وزن‌ها جلوی آن را می‌گیرد.</translation>
</message>
<message>
<source>Top-Kriging of flow series</source>
<translation>کریجینگ توپولوژیک سری جریان</translation>
</message>
<message>
<source>Estimates a whole flow series for each ungauged catchment, from the gauges that reported at each time. Travel time is not modelled, so it suits daily flows better than hourly ones.</source>
<translation>برای هر حوضه فاقد آمار یک سری کامل جریان را از ایستگاه‌هایی که در هر زمان داده دارند برآورد می‌کند. زمان پیمایش مدل نمی‌شود؛ پس برای دبی روزانه مناسب‌تر از دبی ساعتی است.</translation>
</message>
<message>
<source>Holds each catchment's gauge, as the series names it.</source>
<translation>ایستگاه هر حوضه، با همان نامی که در سری آمده است.</translation>
</message>
<message>
<source>Output layout</source>
<translation>چیدمان خروجی</translation>
</message>
<message>
<source>A long table takes far longer to write.</source>
<translation>نوشتن جدول بلند بسیار بیشتر طول می‌کشد.</translation>
</message>
<message>
<source>A column for each target</source>
<translation>یک ستون برای هر هدف</translation>
</message>
<message>
<source>A row for each target and time</source>
<translation>یک ردیف برای هر هدف و زمان</translation>
</message>
<message>
<source>Estimated series</source>
<translation>سری‌های برآوردشده</translation>
</message>
<message>
<source>In the unit of the gauged series.</source>
<translation>به واحد سری‌های اندازه‌گیری‌شده.</translation>
</message>
<message>
<source>Leave-one-out</source>
<translation>اعتبارسنجی متقابل</translation>
</message>
<message>
<source>Each gauge with the NSE and KGE of its series estimated from the others.</source>
<translation>هر ایستگاه، با NSE و KGE سری آن که از دیگر ایستگاه‌ها برآورد شده است.</translation>
</message>
<message>
<source>Median NSE</source>
<translation>میانه NSE</translation>
</message>
<message>
<source>Median KGE</source>
<translation>میانه KGE</translation>
</message>
<message>
<source>Flow series</source>
<translation>سری جریان</translation>
</message>
<message>
<source>{targets:,} targets at {times:,} times are too many: the limits are {columns:,} columns and {values:,} values. Select fewer targets.</source>
<translation>تعداد {targets:,} هدف در {times:,} زمان بیش از حد است: سقف، {columns:,} ستون و {values:,} مقدار است. هدف‌های کمتری برگزینید.</translation>
</message>
<message>
<source>The targets' ids are empty or repeated, so feature ids name the series.</source>
<translation>شناسه هدف‌ها خالی یا تکراری است؛ پس سری‌ها با شناسه عارضه نام‌گذاری شدند.</translation>
</message>
<message>
<source>Verdict</source>
<translation>ارزیابی نهایی</translation>
</message>
<message>
<source>{output} must be a .tif file.</source>
<translation>{output} باید یک فایل ⁦.tif⁩ باشد.</translation>
</message>
<message>
<source>“{path}” is in use, and was left as it was. The result is in “{other}”.</source>
<translation>«{path}» در حال استفاده است و دست‌نخورده ماند. نتیجه در «{other}» ذخیره شد.</translation>
</message>
<message>
<source>The database cannot be reached. Check its address, and your password.</source>
<translation>اتصال به پایگاه داده برقرار نشد. نشانی آن و گذرواژه خود را بررسی کنید.</translation>
</message>
<message>
<source>numba is installed but does not load, so this run was slower than it could be ({cause}). Repair it in Plugins &gt; Kariz &gt; Components.</source>
<translation>numba نصب است ولی بارگذاری نمی‌شود و به همین دلیل این اجرا کندتر بود ({cause}). آن را از منوی افزونه‌ها، «کاریز» و سپس «اجزا» تعمیر کنید.</translation>
</message>
<message>
<source>{parameter} takes one model only.</source>
<translation>{parameter} فقط یک مدل می‌پذیرد.</translation>
</message>
<message>
<source>Value</source>
<translation type="unfinished" />
</message>
<message>
<source>The outputs could not be put in place, nor the old files put back ({cause}). Nothing was deleted: look in {folders}.</source>
<translation>نه خروجی‌ها در جای خود قرار گرفتند و نه فایل‌های قبلی بازگردانده شدند ({cause}). چیزی حذف نشده است: {folders} را ببینید.</translation>
</message>
<message>
<source>Nothing can be written in “{folder}” ({cause}). Choose another folder.</source>
<translation>نوشتن در «{folder}» ممکن نیست ({cause}). پوشه دیگری انتخاب کنید.</translation>
</message>
<message>
<source>“{path}” cannot be replaced: it is loaded in QGIS, open in another program, or read-only. Remove the layer or close the file, or choose another name.</source>
<translation>جایگزینی «{path}» ممکن نیست: در QGIS بارگذاری شده، در برنامه دیگری باز است یا فقط‌خواندنی است. لایه را حذف کنید یا فایل را ببندید، یا نام دیگری انتخاب کنید.</translation>
</message>
<message>
<source>Two outputs are both set to “{path}”. Give each its own file.</source>
<translation>دو خروجی هر دو روی «{path}» تنظیم شده‌اند. به هر کدام فایلی جدا بدهید.</translation>
</message>
<message>
<source>“{path}” is a folder. Give the name of a file.</source>
<translation>«{path}» یک پوشه است. نام یک فایل را وارد کنید.</translation>
</message>
<message>
<source>Samples</source>
<translation>نمونه‌ها</translation>
</message>
<message>
<source>The points where values were measured.</source>
<translation>نقطه‌هایی که مقدارها در آن‌ها اندازه‌گیری شده است.</translation>
</message>
<message>
<source>Only for a plain table with columns of coordinates, or a layer with no CRS. Longitude and latitude need none.</source>
<translation type="unfinished" />
</message>
<message>
<source>CRS of a table's x and y</source>
<translation type="unfinished" />
</message>
<message>
<source>The measured variable. Numbers stored as text are read too.</source>
<translation>متغیر اندازه‌گیری‌شده. عددهایی که به صورت متن ذخیره شده‌اند هم خوانده می‌شوند.</translation>
</message>
<message>
<source>Value field</source>
<translation>فیلد مقدار</translation>
</message>
<message>
<source>A date, a year or another number, or text such as 2019-10-07 or 1398/07/15.</source>
<translation>تاریخ، سال یا عددی دیگر، یا متنی مانند ⁦2019-10-07⁩ یا ⁦1398/07/15⁩.</translation>
</message>
<message>
<source>Time field</source>
<translation>فیلد زمان</translation>
</message>
<message>
<source>Leave it empty to fit one automatically. Otherwise give the path of a saved .json model, or text such as {example}, with distances in metres.</source>
<translation>برای برازش خودکار خالی بگذارید. وگرنه مسیر یک مدل ذخیره‌شده ⁦.json⁩ یا متنی مانند {example} را بدهید، با فاصله‌ها به متر.</translation>
</message>
<message>
<source>Variogram model</source>
<translation>مدل نیم‌تغییرنما</translation>
</message>
<message>
<source>How many of the nearest data inform each estimate; 0 means all. Unset: all for a small data set, the nearest 32 for a large one.</source>
<translation>چند داده نزدیک در هر برآورد به کار رود؛ 0 یعنی همه. خالی: برای داده‌های کم همه، و برای داده‌های زیاد 32 داده نزدیک‌تر.</translation>
</message>
<message>
<source>Neighbours</source>
<translation>همسایه‌ها</translation>
</message>
<message>
<source>For skewed values. Results are transformed back; the variogram is that of the transformed values.</source>
<translation>برای مقدارهای چوله. نتیجه‌ها به مقیاس اصلی برمی‌گردند؛ نیم‌تغییرنما از آنِ مقدارهای تبدیل‌شده است.</translation>
</message>
<message>
<source>None</source>
<translation>هیچ</translation>
</message>
<message>
<source>Logarithm</source>
<translation>لگاریتم</translation>
</message>
<message>
<source>Square root</source>
<translation>ریشه دوم</translation>
</message>
<message>
<source>Transform</source>
<translation>تبدیل</translation>
</message>
<message>
<source>Numbers that stand for no value, such as -9999. Separate several with “;”.</source>
<translation>عددهایی که نشانه نبود مقدارند، مانند ⁦-9999⁩. چند عدد را با «;» جدا کنید.</translation>
</message>
<message>
<source>Missing-value codes</source>
<translation>کدهای داده گم‌شده</translation>
</message>
<message>
<source>Random seed</source>
<translation>بذر تصادفی</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>بذر یکسان نتیجه یکسان می‌دهد.</translation>
</message>
<message>
<source>Unset: a round size that gives up to 50,000 cells.</source>
<translation>خالی: اندازه‌ای گرد که تا 50,000 سلول بدهد.</translation>
</message>
<message>
<source>Cell size (m)</source>
<translation>اندازه سلول (متر)</translation>
</message>
<message>
<source>The raster holds the cells whose centre is inside these polygons.</source>
<translation>رستر سلول‌هایی را در بر دارد که مرکزشان درون این چندضلعی‌هاست.</translation>
</message>
<message>
<source>Unset: the box of the boundary, or else of the samples.</source>
<translation>خالی: کادر مرز، وگرنه کادر نمونه‌ها.</translation>
</message>
<message>
<source>Boundary</source>
<translation>مرز</translation>
</message>
<message>
<source>Extent</source>
<translation>گستره</translation>
</message>
<message>
<source>Zones</source>
<translation>ناحیه‌ها</translation>
</message>
<message>
<source>One HTML file with the results, their charts and any warnings.</source>
<translation>یک فایل HTML با نتیجه‌ها، نمودارها و هشدارها.</translation>
</message>
<message>
<source>Report</source>
<translation>گزارش</translation>
</message>
<message>
<source>Variogram used</source>
<translation>نیم‌تغییرنمای به‌کاررفته</translation>
</message>
<message>
<source>Each observation beside its estimate from all the others.</source>
<translation>هر مشاهده در کنار برآورد آن از همه مشاهده‌های دیگر.</translation>
</message>
<message>
<source>Root mean square error</source>
<translation>ریشه میانگین مربعات خطا</translation>
</message>
<message>
<source>Nash–Sutcliffe efficiency</source>
<translation>ضریب کارایی نش-ساتکلیف</translation>
</message>
<message>
<source>SD of the z-scores</source>
<translation>انحراف معیار نمره‌های z</translation>
</message>
<message>
<source>Such as mm or m³/s. It is shown in legends and reports, and changes no number.</source>
<translation>مانند mm یا m³/s. در راهنمای نقشه و گزارش نمایش داده می‌شود و هیچ عددی را تغییر نمی‌دهد.</translation>
</message>
<message>
<source>Unit</source>
<translation>واحد</translation>
</message>
<message>
<source>With no model given, allow for the fitted one being uncertain. Off: the single best model is taken as known, which makes error bars too narrow with few stations.</source>
<translation>اگر مدلی داده نشود، عدم قطعیت مدل برازش‌شده هم به حساب می‌آید. خاموش: بهترین مدل معلوم فرض می‌شود و با ایستگاه‌های کم، بازه‌های خطا بیش از حد باریک می‌شوند.</translation>
</message>
<message>
<source>Average over plausible models</source>
<translation>میانگین‌گیری روی مدل‌های محتمل</translation>
</message>
<message>
<source>Rainfall records to a redesigned network</source>
<translation>از آمار بارش تا بازطراحی شبکه</translation>
</message>
<message>
<source>Fits the rainfall variogram, evaluates the present network, and redesigns it.</source>
<translation>نیم‌تغییرنمای بارش را برازش می‌دهد، شبکه موجود را ارزیابی و سپس بازطراحی می‌کند.</translation>
</message>
<message>
<source>Evaluate a gauge network</source>
<translation>ارزیابی شبکه باران‌سنجی</translation>
</message>
<message>
<source>Maps the acceptance probability pA: the chance that rainfall estimated from the gauges is close enough to the truth. Ap is the percentage of the area where pA is at least α.</source>
<translation>نقشه احتمال پذیرش pA را می‌سازد: احتمال اینکه بارش برآوردشده از باران‌سنج‌ها به اندازه کافی به واقعیت نزدیک باشد. Ap درصدی از سطح است که pA در آن دست‌کم برابر α است.</translation>
</message>
<message>
<source>Sub-basins that each get their own Ap.</source>
<translation>زیرحوضه‌هایی که Ap هر کدام جداگانه حساب می‌شود.</translation>
</message>
<message>
<source>Acceptance probability</source>
<translation>احتمال پذیرش</translation>
</message>
<message>
<source>pA for each cell.</source>
<translation>مقدار pA در هر سلول.</translation>
</message>
<message>
<source>Area that falls short</source>
<translation>سطح با پوشش ناکافی</translation>
</message>
<message>
<source>Where pA is below α.</source>
<translation>جاهایی که pA کمتر از α است.</translation>
</message>
<message>
<source>Ap against α</source>
<translation>تغییر Ap با α</translation>
</message>
<message>
<source>Ap for α from 0.5 to 0.99.</source>
<translation>مقدار Ap برای α از 0.5 تا 0.99.</translation>
</message>
<message>
<source>Ap by zone</source>
<translation>مقدار Ap در هر ناحیه</translation>
</message>
<message>
<source>Made when zones are given.</source>
<translation>اگر ناحیه‌ها داده شوند ساخته می‌شود.</translation>
</message>
<message>
<source>The present network. Gauges outside the boundary count too.</source>
<translation>شبکه موجود. باران‌سنج‌های بیرون از مرز هم به حساب می‌آیند.</translation>
</message>
<message>
<source>The area that the network should cover.</source>
<translation>سطحی که شبکه باید پوشش دهد.</translation>
</message>
<message>
<source>The model text or .json file from “Rainfall variogram”.</source>
<translation>متن مدل یا فایل ⁦.json⁩ حاصل از «نیم‌تغییرنمای بارش».</translation>
</message>
<message>
<source>Required probability α</source>
<translation>احتمال لازم α</translation>
</message>
<message>
<source>A place is covered when its acceptance probability is at least this.</source>
<translation>یک محل وقتی پوشش دارد که احتمال پذیرش آن دست‌کم این مقدار باشد.</translation>
</message>
<message>
<source>Allowed error k</source>
<translation>خطای مجاز k</translation>
</message>
<message>
<source>An error is acceptable within k standard deviations of the rainfall.</source>
<translation>خطا تا k برابر انحراف معیار بارش پذیرفتنی است.</translation>
</message>
<message>
<source>Importance raster</source>
<translation>رستر اهمیت</translation>
</message>
<message>
<source>Cells count in Ap in proportion to it. NoData counts as 0.</source>
<translation>سهم هر سلول در Ap متناسب با آن است. NoData صفر حساب می‌شود.</translation>
</message>
<message>
<source>Must-stay field</source>
<translation>فیلد ایستگاه‌های ماندنی</translation>
</message>
<message>
<source>Gauges with any value but 0, no, false or empty are never removed.</source>
<translation>ایستگاهی که مقداری جز 0، خیر، no، false یا خالی دارد هرگز حذف نمی‌شود.</translation>
</message>
<message>
<source>Tolerance of the base network</source>
<translation>رواداری شبکه پایه</translation>
</message>
<message>
<source>How many points of Ap the base network may lose.</source>
<translation>شبکه پایه چند واحد از Ap را می‌تواند از دست بدهد.</translation>
</message>
<message>
<source>Area covered, Ap (%)</source>
<translation>سطح دارای پوشش، Ap (درصد)</translation>
</message>
<message>
<source>Give a variogram model. “Rainfall variogram” makes one.</source>
<translation>یک مدل نیم‌تغییرنما بدهید. «نیم‌تغییرنمای بارش» آن را می‌سازد.</translation>
</message>
<message>
<source>Layer “{layer}” has no gauge with a place.</source>
<translation>لایه «{layer}» هیچ ایستگاهی با موقعیت معلوم ندارد.</translation>
</message>
<message>
<source>Redesign a gauge network</source>
<translation>بازطراحی شبکه باران‌سنجی</translation>
</message>
<message>
<source>Reaches a target Ap with the fewest gauges, or the best Ap with a given number, and says which gauges to keep, move, add and close. The default method may move most gauges to save a few; the greedy method leaves the base network where it is.</source>
<translation>با کمترین باران‌سنج به Ap هدف، یا با تعدادی معین به بهترین Ap می‌رسد و می‌گوید کدام باران‌سنج بماند، جابه‌جا شود، افزوده یا تعطیل شود. روش پیش‌فرض ممکن است برای صرفه‌جویی در چند باران‌سنج، بیشتر آن‌ها را جابه‌جا کند؛ روش حریصانه شبکه پایه را در جای خود نگه می‌دارد.</translation>
</message>
<message>
<source>Target Ap (%)</source>
<translation>مقدار هدف Ap (درصد)</translation>
</message>
<message>
<source>The share of the area to cover.</source>
<translation>سهمی از سطح که باید پوشش یابد.</translation>
</message>
<message>
<source>Number of gauges</source>
<translation>تعداد باران‌سنج‌ها</translation>
</message>
<message>
<source>If set, the best Ap for this many gauges is sought, in place of the target.</source>
<translation>اگر داده شود، به جای رسیدن به هدف، بهترین Ap با این تعداد باران‌سنج جست‌وجو می‌شود.</translation>
</message>
<message>
<source>Present gauges</source>
<translation>باران‌سنج‌های موجود</translation>
</message>
<message>
<source>What may happen to the gauges that exist.</source>
<translation>با باران‌سنج‌های موجود چه می‌توان کرد.</translation>
</message>
<message>
<source>May be moved or closed</source>
<translation>می‌توانند جابه‌جا یا تعطیل شوند</translation>
</message>
<message>
<source>All stay: only add</source>
<translation>همه بمانند: فقط افزودن</translation>
</message>
<message>
<source>Ignore them: start from none</source>
<translation>نادیده گرفته شوند: آغاز از صفر</translation>
</message>
<message>
<source>Exchanging starts from the greedy result, and is never worse.</source>
<translation>روش تعویض از نتیجه حریصانه آغاز می‌کند و هرگز از آن بدتر نیست.</translation>
</message>
<message>
<source>Exchange and drop</source>
<translation>تعویض و حذف</translation>
</message>
<message>
<source>Greedy</source>
<translation>حریصانه</translation>
</message>
<message>
<source>Candidate sites</source>
<translation>محل‌های نامزد</translation>
</message>
<message>
<source>New gauges go only here. Unset: any cell centre.</source>
<translation>باران‌سنج‌های تازه فقط اینجا قرار می‌گیرند. خالی: مرکز هر سلول.</translation>
</message>
<message>
<source>Forbidden areas</source>
<translation>محدوده‌های ممنوع</translation>
</message>
<message>
<source>No new gauge goes inside these.</source>
<translation>هیچ باران‌سنج تازه‌ای درون این‌ها قرار نمی‌گیرد.</translation>
</message>
<message>
<source>Minimum spacing (m)</source>
<translation>حداقل فاصله (متر)</translation>
</message>
<message>
<source>The least distance from a new gauge to any other.</source>
<translation>کمترین فاصله هر باران‌سنج تازه از دیگر باران‌سنج‌ها.</translation>
</message>
<message>
<source>Search effort</source>
<translation>میزان جست‌وجو</translation>
</message>
<message>
<source>2 searches twice as long, and may save another gauge.</source>
<translation>مقدار 2 جست‌وجو را دو برابر می‌کند و شاید یک باران‌سنج دیگر صرفه‌جویی شود.</translation>
</message>
<message>
<source>Final network</source>
<translation>شبکه نهایی</translation>
</message>
<message>
<source>Each gauge as keep, move or add, in order of benefit.</source>
<translation>هر باران‌سنج با برچسب ماندن، جابه‌جایی یا افزودن، به ترتیب سودمندی.</translation>
</message>
<message>
<source>Closed gauges</source>
<translation>باران‌سنج‌های تعطیل‌شده</translation>
</message>
<message>
<source>Present gauges that are neither kept nor moved.</source>
<translation>باران‌سنج‌های موجودی که نه می‌مانند و نه جابه‌جا می‌شوند.</translation>
</message>
<message>
<source>Moves</source>
<translation>جابه‌جایی‌ها</translation>
</message>
<message>
<source>A line from each moved gauge to its new site.</source>
<translation>خطی از هر باران‌سنج جابه‌جاشده تا محل تازه آن.</translation>
</message>
<message>
<source>Acceptance probability before</source>
<translation>احتمال پذیرش پیش از بازطراحی</translation>
</message>
<message>
<source>Acceptance probability after</source>
<translation>احتمال پذیرش پس از بازطراحی</translation>
</message>
<message>
<source>Gauges in the final network</source>
<translation>تعداد باران‌سنج‌های شبکه نهایی</translation>
</message>
<message>
<source>The target of {target:g}% cannot be reached; the best network found covers {ap:.2f}%. Lower α, relax the constraints, or check the model's nugget.</source>
<translation>هدف {target:g} درصد دست‌یافتنی نیست؛ بهترین شبکه یافته‌شده {ap:.2f} درصد را پوشش می‌دهد. α را کم کنید، قیدها را آسان‌تر بگیرید یا اثر قطعه‌ای مدل را بررسی کنید.</translation>
</message>
<message>
<source>The constraints leave room for only {count} gauges.</source>
<translation>قیدها فقط برای {count} باران‌سنج جا می‌گذارند.</translation>
</message>
<message>
<source>Rainfall variogram</source>
<translation>نیم‌تغییرنمای بارش</translation>
</message>
<message>
<source>The climatological variogram of a gauge network: each year is standardised over the gauges that reported, and all years are pooled. Its model is the input of the other rain-gauge algorithms.</source>
<translation>نیم‌تغییرنمای اقلیمی یک شبکه باران‌سنجی: هر سال روی باران‌سنج‌های دارای داده استاندارد می‌شود و همه سال‌ها تجمیع می‌شوند. مدل آن ورودی دیگر الگوریتم‌های باران‌سنجی است.</translation>
</message>
<message>
<source>A point for each gauge, or for each gauge and year.</source>
<translation>یک نقطه برای هر باران‌سنج، یا برای هر باران‌سنج و سال.</translation>
</message>
<message>
<source>Year fields</source>
<translation>فیلدهای سال‌ها</translation>
</message>
<message>
<source>For a wide table: one field for each year or event.</source>
<translation>برای جدول پهن: یک فیلد برای هر سال یا رویداد.</translation>
</message>
<message>
<source>Rainfall field</source>
<translation>فیلد بارش</translation>
</message>
<message>
<source>For a long table, together with the time field.</source>
<translation>برای جدول بلند، همراه با فیلد زمان.</translation>
</message>
<message>
<source>For a long table: the year or the date of each value.</source>
<translation>برای جدول بلند: سال یا تاریخ هر مقدار.</translation>
</message>
<message>
<source>Elevation field</source>
<translation>فیلد ارتفاع</translation>
</message>
<message>
<source>Lets the report check for a trend with elevation.</source>
<translation>با آن، گزارش وجود روند با ارتفاع را بررسی می‌کند.</translation>
</message>
<message>
<source>Minimum record length</source>
<translation>حداقل طول دوره آماری</translation>
</message>
<message>
<source>Gauges with fewer years are left out, and named.</source>
<translation>باران‌سنج‌هایی که سال‌های کمتری دارند کنار گذاشته و نام برده می‌شوند.</translation>
</message>
<message>
<source>Names the gauges in messages.</source>
<translation>نام باران‌سنج‌ها در پیام‌ها.</translation>
</message>
<message>
<source>Easting (km)</source>
<translation>مختصات شرقی (کیلومتر)</translation>
</message>
<message>
<source>Northing (km)</source>
<translation>مختصات شمالی (کیلومتر)</translation>
</message>
<message>
<source>Give either the year fields, or a rainfall field with a time field.</source>
<translation>یا فیلدهای سال‌ها را بدهید، یا یک فیلد بارش همراه با فیلد زمان.</translation>
</message>
<message>
<source>Rank gauges</source>
<translation>رتبه‌بندی باران‌سنج‌ها</translation>
</message>
<message>
<source>Removes the gauge that is missed least, again and again. The base network is the smallest set on that path that covers as much as the full network; the other gauges could be closed or moved.</source>
<translation>پی‌درپی باران‌سنجی را که نبودش کمترین اثر را دارد حذف می‌کند. شبکه پایه کوچک‌ترین مجموعه در این مسیر است که به اندازه کل شبکه پوشش دارد؛ دیگر باران‌سنج‌ها را می‌توان تعطیل یا جابه‌جا کرد.</translation>
</message>
<message>
<source>Ranked gauges</source>
<translation>باران‌سنج‌های رتبه‌بندی‌شده</translation>
</message>
<message>
<source>The order of removal, Ap after it, and whether the gauge is in the base network.</source>
<translation>ترتیب حذف، Ap پس از آن، و اینکه باران‌سنج در شبکه پایه هست یا نه.</translation>
</message>
<message>
<source>Gauges in the base network</source>
<translation>تعداد باران‌سنج‌های شبکه پایه</translation>
</message>
<message>
<source>Base network</source>
<translation>شبکه پایه</translation>
</message>
<message>
<source>Spare</source>
<translation>مازاد</translation>
</message>
<message>
<source>No catchment lies inside another, so they may be sub-catchments. Top-Kriging needs the whole area upstream of each outlet: run “Nest catchments” first, unless these are all separate headwaters.</source>
<translation>هیچ حوضه‌ای درون حوضه دیگر نیست؛ پس شاید این‌ها زیرحوضه باشند. کریجینگ توپولوژیک همه سطح بالادست هر خروجی را لازم دارد: نخست «ساخت حوضه‌های تودرتو» را اجرا کنید، مگر آنکه همه سرشاخه‌هایی جدا از هم باشند.</translation>
</message>
<message>
<source>Layer “{layer}” has no CRS. It was taken to be in {crs}.</source>
<translation>لایه «{layer}» سامانه مختصات ندارد. سامانه آن {crs} فرض شد.</translation>
</message>
<message>
<source>Layer “{layer}” lies far from the data. Check that each layer has the right CRS.</source>
<translation>لایه «{layer}» از داده‌ها بسیار دور است. درستی سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>Layer “{layer}” has no CRS. Its coordinates were taken as metres.</source>
<translation>لایه «{layer}» سامانه مختصات ندارد. مختصات آن به متر فرض شد.</translation>
</message>
<message>
<source>Distances are computed in {crs}.</source>
<translation>فاصله‌ها در {crs} حساب می‌شوند.</translation>
</message>
<message>
<source>Layer “{layer}” cannot be transformed from {source} to {target}. Its CRS is probably set wrongly: correct it with “Assign projection”.</source>
<translation>لایه «{layer}» را نمی‌توان از {source} به {target} تبدیل کرد. احتمالاً سامانه مختصات آن نادرست است: با «Assign projection» اصلاحش کنید.</translation>
</message>
<message>
<source>Layer “{layer}” is labelled {crs}, but its coordinates are not degrees. Set its real CRS with “Assign projection”.</source>
<translation>سامانه لایه «{layer}» برابر {crs} اعلام شده، اما مختصات آن به درجه نیست. سامانه واقعی آن را با «Assign projection» تعیین کنید.</translation>
</message>
<message>
<source>The coordinates of layer “{layer}” look like degrees, but its CRS does not say so. If they are, set EPSG:4326 with “Assign projection”.</source>
<translation>مختصات لایه «{layer}» به درجه می‌ماند، اما سامانه مختصات آن چنین نمی‌گوید. اگر درجه است، با «Assign projection» سامانه EPSG:4326 را تعیین کنید.</translation>
</message>
<message>
<source>“{file}” cannot be read as a table: {cause}</source>
<translation>فایل «{file}» را نمی‌توان به صورت جدول خواند: {cause}</translation>
</message>
<message>
<source>“{file}” is not UTF-8, so it was read as Windows-1256. If names look wrong, save it as “CSV UTF-8”.</source>
<translation>فایل «{file}» با UTF-8 نوشته نشده و با Windows-1256 خوانده شد. اگر نام‌ها نادرست‌اند، آن را با قالب «CSV UTF-8» ذخیره کنید.</translation>
</message>
<message>
<source>The DEM “{name}”</source>
<translation>مدل رقومی ارتفاع «{name}»</translation>
</message>
<message>
<source>The raster “{name}” has {count} bands, as a colour picture does. Give the DEM itself, with heights in one band.</source>
<translation>رستر «{name}» مانند یک تصویر رنگی {count} باند دارد. خودِ DEM را بدهید که ارتفاع در یک باند آن است.</translation>
</message>
<message>
<source>The coordinates of the DEM “{name}” look like degrees, but its CRS does not say so. Set EPSG:4326 with “Assign projection”.</source>
<translation>مختصات DEM «{name}» به درجه می‌ماند، اما سامانه مختصات آن چنین نیست. با «Assign projection» آن را EPSG:4326 کنید.</translation>
</message>
<message>
<source>The DEM “{name}” has {columns:,} × {rows:,} cells, over the limit of {limit:,}. Clip it to the basin, or resample it with “Warp” to a cell size of {fitting} or more.</source>
<translation>DEM «{name}» {columns:,} × {rows:,} سلول دارد، حال آنکه حداکثر {limit:,} سلول مجاز است. آن را به محدوده حوضه برش دهید، یا با «Warp» اندازه سلول را به {fitting} یا بیشتر برسانید.</translation>
</message>
<message>
<source>The DEM's CRS is in feet. Its heights were taken as metres all the same.</source>
<translation>واحد سامانه مختصات DEM فوت است. با این حال ارتفاع‌ها به متر در نظر گرفته شد.</translation>
</message>
<message>
<source>The DEM's projection stretches areas unevenly from west to east, so they may be out by over 2%. Warp it to a local projection.</source>
<translation>سامانه تصویر DEM مساحت‌ها را از غرب به شرق یکسان نگه نمی‌دارد و خطای آن‌ها ممکن است از 2 درصد بگذرد. آن را با «Warp» به یک سامانه تصویر محلی ببرید.</translation>
</message>
<message>
<source>The DEM “{name}” lies outside the area of its CRS. Set its real CRS with “Assign projection”.</source>
<translation>DEM «{name}» بیرون از محدوده سامانه مختصات خود است. سامانه درست را با «Assign projection» تعیین کنید.</translation>
</message>
<message>
<source>Such as elevation or mean rainfall. Each is averaged over every catchment, so the layers need no field for it.</source>
<translation>مانند ارتفاع یا میانگین بارش. میانگین هر رستر در هر حوضه محاسبه می‌شود، پس لایه‌ها به فیلدی برای آن نیاز ندارند.</translation>
</message>
<message>
<source>Adds the logarithm of each polygon's own area. No field is needed.</source>
<translation>لگاریتم مساحت هر چندضلعی را می‌افزاید و به فیلدی نیاز ندارد.</translation>
</message>
<message>
<source>Descriptors from rasters</source>
<translation>ویژگی‌های حوضه از رسترها</translation>
</message>
<message>
<source>Use the catchment area as a descriptor</source>
<translation>استفاده از مساحت حوضه به‌عنوان ویژگی</translation>
</message>
<message>
<source>No descriptor was chosen. Set one of: {choices}.</source>
<translation>هیچ ویژگی‌ای انتخاب نشده است. یکی از این‌ها را تعیین کنید: {choices}.</translation>
</message>
<message>
<source>The raster “{name}” has {count} bands. Only the first was used.</source>
<translation>رستر «{name}» {count} باند دارد. فقط باند اول به کار رفت.</translation>
</message>
<message>
<source>The raster “{raster}” covers no catchment of layer “{layer}”. Check its extent and its CRS.</source>
<translation>رستر «{raster}» هیچ‌یک از حوضه‌های لایه «{layer}» را نمی‌پوشاند. محدوده و سامانه مختصات آن را بررسی کنید.</translation>
</message>
<message>
<source>The raster “{raster}” lacks values in part of {count} catchment(s) of layer “{layer}”. Each has the mean of its known part, or none if that is under half.</source>
<translation>رستر «{raster}» در بخشی از {count} حوضه از لایه «{layer}» مقدار ندارد. برای هر حوضه میانگین بخش معلوم به کار رفت؛ اگر این بخش کمتر از نصف بود، مقداری ثبت نشد.</translation>
</message>
<message>
<source>No cell of {size:g} m has its centre inside the boundary. Use smaller cells, and check the extent.</source>
<translation>مرکز هیچ سلول {size:g} متری درون مرز نیست. سلول‌ها را کوچک‌تر و گستره را بررسی کنید.</translation>
</message>
<message>
<source>The grid has {count:,} cells of {size:g} m.</source>
<translation>شبکه سلولی {count:,} سلول {size:g} متری دارد.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} zone(s) hold no cell centre, so their results are NULL.</source>
<translation>لایه «{layer}»: در {count} ناحیه مرکز هیچ سلولی نیست و نتیجه آن‌ها NULL است.</translation>
</message>
<message>
<source>The extent is empty, or does not fit its CRS. Set it again.</source>
<translation>گستره خالی است یا با سامانه مختصاتش جور نیست. دوباره آن را تعیین کنید.</translation>
</message>
<message>
<source>The extent lies far from the data. Check its CRS.</source>
<translation>گستره از داده‌ها بسیار دور است. سامانه مختصات آن را بررسی کنید.</translation>
</message>
<message>
<source>{count} id(s) of “{here}” are not in “{there}”: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{model}, from a file</source>
<translation>{model}، از فایل</translation>
</message>
<message>
<source>A saved .json model, in place of the text above.</source>
<translation>مدل ذخیره‌شده با پسوند json، به‌جای متن بالا.</translation>
</message>
<message>
<source>Give {text} or {file}, not both.</source>
<translation>فقط یکی از {text} و {file} را بدهید.</translation>
</message>
<message>
<source>{count} gauge(s) have under {years} years of data, and were left out: {names}.</source>
<translation>تعداد {count} باران‌سنج کمتر از {years} سال داده دارد و کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>{count} value(s) repeat a gauge and a time, and were merged by their mean.</source>
<translation>تعداد {count} مقدار، ایستگاه و زمان تکراری داشت و با میانگین‌گیری ادغام شد.</translation>
</message>
<message>
<source>The cells of the raster “{name}” could not be read as numbers. Its file may be damaged or incomplete.</source>
<translation>سلول‌های رستر «{name}» به‌صورت عدد خوانده نشد. شاید فایل آن خراب یا ناقص باشد.</translation>
</message>
<message>
<source>The raster “{name}” has no cells of its own, as a web map has none. Export it to a GeoTIFF first.</source>
<translation>رستر «{name}» مانند نقشه‌های وب، سلولی از خود ندارد. ابتدا آن را با قالب GeoTIFF ذخیره کنید.</translation>
</message>
<message>
<source>The raster “{name}” is rotated. Warp it to north-up first.</source>
<translation>رستر «{name}» چرخیده است. نخست با Warp آن را رو به شمال کنید.</translation>
</message>
<message>
<source>The raster “{name}” must have square cells, and at most {limit:,} of them.</source>
<translation>رستر «{name}» باید سلول‌های مربعی، و حداکثر {limit:,} سلول داشته باشد.</translation>
</message>
<message>
<source>{parameter} could not be opened as a layer.</source>
<translation>{parameter} به صورت لایه باز نشد.</translation>
</message>
<message>
<source>The stacks must have the same grid and the same cells with values.</source>
<translation>پشته‌ها باید شبکه سلولی یکسان و سلول‌های مقداردار یکسان داشته باشند.</translation>
</message>
<message>
<source>The raster “{name}” failed: {cause}</source>
<translation>کار با رستر «{name}» ناموفق بود: {cause}</translation>
</message>
<message>
<source>The leave-one-out errors are {ratio:.1f} times as large as the model expects, so the error bars are too narrow. Try another variogram, or a transform.</source>
<translation>خطاهای اعتبارسنجی متقابل {ratio:.1f} برابر انتظار مدل است؛ پس دامنه‌های خطا بیش از حد باریک‌اند. نیم‌تغییرنمای دیگر یا یک تبدیل را بیازمایید.</translation>
</message>
<message>
<source>Give a river layer, or a chainage field.</source>
<translation>یک لایه رودخانه یا یک فیلد کیلومتراژ بدهید.</translation>
</message>
<message>
<source>The river branches or is in separate parts, so only the exponential model is used: the others are not valid on a tree. Separate parts share only their mean.</source>
<translation>رودخانه چندشاخه یا چندپاره است؛ پس فقط مدل نمایی به کار می‌رود، زیرا مدل‌های دیگر روی شبکه درختی معتبر نیستند. پاره‌های جدا فقط در میانگین مشترک‌اند.</translation>
</message>
<message>
<source>A river can have at most {limit:,} stations.</source>
<translation>رودخانه می‌تواند حداکثر {limit:,} ایستگاه داشته باشد.</translation>
</message>
<message>
<source>{count} station(s) lie far from the river, and were snapped to it all the same. Check these features: {stations}.</source>
<translation>تعداد {count} ایستگاه از رودخانه دور است و با این حال به آن چسبانده شد. این عارضه‌ها را بررسی کنید: {stations}.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} feature(s) repeat the place of another, and were merged with it by their mean.</source>
<translation>لایه «{layer}»: {count} عارضه هم‌مکان با عارضه‌ای دیگر بود و با میانگین‌گیری در آن ادغام شد.</translation>
</message>
<message>
<source>geometry</source>
<translation>هندسه</translation>
</message>
<message>
<source>Layer “{layer}”: {count} of {total} features were skipped, because they have no {what}.</source>
<translation>لایه «{layer}»: {count} عارضه از {total} عارضه کنار گذاشته شد، چون {what} ندارد.</translation>
</message>
<message>
<source>{place}: at least {minimum} usable samples are needed, but there are {count}.</source>
<translation>{place}: دست‌کم {minimum} نمونه قابل استفاده لازم است، اما {count} نمونه هست.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} target(s) lack a geometry or a covariate, so their estimate is NULL.</source>
<translation>لایه «{layer}»: {count} هدف هندسه یا متغیر کمکی ندارد و برآورد آن‌ها NULL است.</translation>
</message>
<message>
<source>A table with dates and a column for each gauge, or with a gauge, a date and a value in each row. Most agencies' files are read as they come; the log says how.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gregorian or Jalali dates, with or without a time. Unset: it is found.</source>
<translation type="unfinished" />
</message>
<message>
<source>For a table with one value a row: the gauge's id. Unset: it is found.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field with the values, where there are others beside it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Date field</source>
<translation>فیلد تاریخ</translation>
</message>
<message>
<source>Gauge field of the series</source>
<translation type="unfinished" />
</message>
<message>
<source>Value field of the series</source>
<translation type="unfinished" />
</message>
<message>
<source>Unset: Mehr for Jalali dates, and October for Gregorian ones.</source>
<translation type="unfinished" />
</message>
<message>
<source>The water year starts in</source>
<translation>ماه آغاز سال آبی</translation>
</message>
<message>
<source>No id of “{layer}” is in the series.</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: it must hold dates, like 2019-10-07 or 1398/07/15.</source>
<translation>{place}: باید تاریخ داشته باشد، مانند ⁦2019-10-07⁩ یا ⁦1398/07/15⁩.</translation>
</message>
<message>
<source>A long table needs both its gauge field and its flow field.</source>
<translation>جدول بلند هم فیلد ایستگاه و هم فیلد دبی را لازم دارد.</translation>
</message>
<message>
<source>Layer “{layer}” has no flows for any gauge. Check that its columns are named by the gauge ids.</source>
<translation>لایه «{layer}» برای هیچ ایستگاهی دبی ندارد. بررسی کنید که نام ستون‌ها همان شناسه ایستگاه‌ها باشد.</translation>
</message>
<message>
<source>{count} flow(s) are negative. If they mark gaps, enter them under Missing-value codes [MISSING].</source>
<translation>تعداد {count} دبی منفی است. اگر نشانه نبود داده‌اند، آن‌ها را در «کدهای داده گم‌شده» [MISSING] وارد کنید.</translation>
</message>
<message>
<source>{place}: it holds no numbers, and was passed over.</source>
<translation>{place}: هیچ عددی ندارد و نادیده گرفته شد.</translation>
</message>
<message>
<source>Layer “{layer}” must hold polygons.</source>
<translation>لایه «{layer}» باید چندضلعی داشته باشد.</translation>
</message>
<message>
<source>Layer “{layer}”: {count} invalid polygon(s) were repaired.</source>
<translation>لایه «{layer}»: {count} چندضلعی نامعتبر ترمیم شد.</translation>
</message>
<message>
<source>Layer “{layer}” has no polygon with an area.</source>
<translation>لایه «{layer}» هیچ چندضلعی دارای مساحتی ندارد.</translation>
</message>
<message>
<source>Layer “{layer}” must hold lines.</source>
<translation>لایه «{layer}» باید خط داشته باشد.</translation>
</message>
<message>
<source>Layer “{layer}” has no features, or none is selected.</source>
<translation>لایه «{layer}» عارضه‌ای ندارد، یا هیچ عارضه‌ای انتخاب نشده است.</translation>
</message>
<message>
<source>Layer “{layer}” has no geometry, and no fields named x and y, or lon and lat. Use “Create points layer from table” first.</source>
<translation>لایه «{layer}» نه هندسه دارد و نه فیلدهایی به نام x و y یا lon و lat. نخست «Create points layer from table» را به کار ببرید.</translation>
</message>
<message>
<source>In “{layer}”, data row {row} has more cells than the header. Look there for a stray separator, or a decimal comma.</source>
<translation>در «{layer}»، ردیف داده {row} بیش از سرستون خانه دارد. آنجا به دنبال جداکننده اضافی یا ویرگول اعشاری بگردید.</translation>
</message>
<message>
<source>Layer “{layer}” has no field “{field}”. Choose one of: {fields}.</source>
<translation>لایه «{layer}» فیلد «{field}» را ندارد. یکی از این‌ها را برگزینید: {fields}.</translation>
</message>
<message>
<source>Layer “{layer}”, field “{field}”</source>
<translation>لایه «{layer}»، فیلد «{field}»</translation>
</message>
<message>
<source>{place}, feature {id}</source>
<translation>{place}، عارضه {id}</translation>
</message>
<message>
<source>{place}: {code:g} occurs {count} time(s), and was used as a real value. If it means “no value”, enter it under Missing-value codes [MISSING].</source>
<translation>{place}: مقدار {code:g} به تعداد {count} بار آمده و مقدار واقعی فرض شد. اگر یعنی «بدون مقدار»، آن را در «کدهای داده گم‌شده» [MISSING] وارد کنید.</translation>
</message>
<message>
<source>The encoding {encoding} lacks some of the letters in “{name}”, so they were lost. Choose UTF-8.</source>
<translation>کدگذاری {encoding} برخی از حروف «{name}» را ندارد و این حروف از دست رفتند. UTF-8 را انتخاب کنید.</translation>
</message>
<message>
<source>The field name “{wanted}” is taken, or too long for the format. It was written as “{name}”.</source>
<translation>نام فیلد «{wanted}» تکراری یا برای این قالب بیش از حد بلند است. با نام «{name}» نوشته شد.</translation>
</message>
<message>
<source>{output} could not be written: {cause}</source>
<translation>{output} نوشته نشد: {cause}</translation>
</message>
<message>
<source>Cokriging</source>
<translation>کوکریجینگ</translation>
</message>
<message>
<source>Kriging with the help of other variables, measured at the same or at other places. It gains most when they are sampled more densely than the value itself. The automatic model is always valid.</source>
<translation>کریجینگ به کمک متغیرهای دیگری که در همان نقاط یا نقاطی دیگر اندازه‌گیری شده‌اند. بیشترین سود وقتی است که نمونه‌های آن‌ها متراکم‌تر از متغیر اصلی باشد. مدل خودکار همیشه معتبر است.</translation>
</message>
<message>
<source>Targets</source>
<translation>هدف‌ها</translation>
</message>
<message>
<source>Points get an estimate each; polygons get their mean, with its variance.</source>
<translation>هر نقطه یک برآورد می‌گیرد؛ هر چندضلعی میانگین خود را همراه با واریانس آن.</translation>
</message>
<message>
<source>Estimate and variance</source>
<translation>برآورد و واریانس</translation>
</message>
<message>
<source>Band 1 is the estimate, and band 2 its variance.</source>
<translation>باند 1 برآورد و باند 2 واریانس آن است.</translation>
</message>
<message>
<source>Lower bound</source>
<translation>کران پایین</translation>
</message>
<message>
<source>Estimates and intervals below it are raised to it. Use 0 for rainfall.</source>
<translation>برآوردها و بازه‌های کمتر از آن، برابر آن می‌شوند. برای بارش 0 بگذارید.</translation>
</message>
<message>
<source>Trend</source>
<translation>روند</translation>
</message>
<message>
<source>A polynomial of the coordinates, for universal kriging.</source>
<translation>یک چندجمله‌ای از مختصات، برای کریجینگ عمومی.</translation>
</message>
<message>
<source>Linear</source>
<translation>خطی</translation>
</message>
<message>
<source>Quadratic</source>
<translation>درجه دو</translation>
</message>
<message>
<source>Fields used as an external drift. The targets must have them too.</source>
<translation>فیلدهایی که روند بیرونی را می‌سازند. هدف‌ها هم باید آن‌ها را داشته باشند.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>رسترهای کمکی</translation>
</message>
<message>
<source>Rasters used as an external drift, such as a DEM.</source>
<translation>رسترهایی که روند بیرونی را می‌سازند، مانند مدل رقومی ارتفاع.</translation>
</message>
<message>
<source>Known mean</source>
<translation>میانگین معلوم</translation>
</message>
<message>
<source>Gives simple kriging. With a transform, it is the mean of the transformed values.</source>
<translation>کریجینگ ساده را به کار می‌گیرد. اگر تبدیلی هست، میانگین مقدارهای تبدیل‌شده را بدهید.</translation>
</message>
<message>
<source>Search radius (m)</source>
<translation>شعاع جست‌وجو (متر)</translation>
</message>
<message>
<source>Samples beyond it are not used. Unset: no limit.</source>
<translation>نمونه‌های دورتر از آن به کار نمی‌روند. خالی: بدون محدودیت.</translation>
</message>
<message>
<source>A raster cannot be made with covariate fields, which its cells do not have. Give covariate rasters instead, or estimate at targets.</source>
<translation>با فیلدهای کمکی نمی‌توان رستر ساخت، چون سلول‌ها آن فیلدها را ندارند. به جای آن رستر کمکی بدهید یا در هدف‌ها برآورد کنید.</translation>
</message>
<message>
<source>{count:,} cell(s) have no value in a covariate raster, so they are NoData.</source>
<translation>تعداد {count:,} سلول در یکی از رسترهای کمکی مقدار ندارد و NoData شد.</translation>
</message>
<message>
<source>Kriging</source>
<translation>کریجینگ</translation>
</message>
<message>
<source>Maps point samples, with the variance of each estimate. It is ordinary kriging unless you set a known mean, a trend or covariates. Polygon targets get their mean, such as the rainfall over a basin.</source>
<translation>از نمونه‌های نقطه‌ای نقشه می‌سازد، همراه با واریانس هر برآورد. اگر میانگین معلوم، روند یا متغیر کمکی ندهید، کریجینگ معمولی است. هدف‌های چندضلعی میانگین خود را می‌گیرند، مانند بارش روی یک حوضه.</translation>
</message>
<message>
<source>Secondary layer</source>
<translation>لایه ثانویه</translation>
</message>
<message>
<source>Where the secondary variables were measured. Unset: the input layer.</source>
<translation>جایی که متغیرهای ثانویه اندازه‌گیری شده‌اند. خالی: لایه ورودی.</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>فیلدهای ثانویه</translation>
</message>
<message>
<source>Variables that go with the value, in any unit. To pick them from a list, choose the secondary layer first.</source>
<translation>متغیرهای همبسته با متغیر اصلی، به هر واحدی. برای برگزیدن از فهرست، نخست لایه ثانویه را انتخاب کنید.</translation>
</message>
<message>
<source>Secondary variograms</source>
<translation>نیم‌تغییرنماهای ثانویه</translation>
</message>
<message>
<source>One for each secondary field, in its own unit, separated by “;”. Empty: fitted.</source>
<translation>برای هر فیلد ثانویه یکی، به واحد همان فیلد، جداشده با «;». خالی: برازش خودکار.</translation>
</message>
<message>
<source>Cross-variograms</source>
<translation>نیم‌تغییرنماهای متقابل</translation>
</message>
<message>
<source>The value with each secondary field, then the secondary fields with each other, separated by “;”. Empty: fitted.</source>
<translation>متغیر اصلی با هر فیلد ثانویه، سپس فیلدهای ثانویه با یکدیگر، جداشده با «;». خالی: برازش خودکار.</translation>
</message>
<message>
<source>Allow an invalid model</source>
<translation>پذیرفتن مدل نامعتبر</translation>
</message>
<message>
<source>Only to reproduce published work: the variances then mean nothing.</source>
<translation>فقط برای بازتولید کارهای منتشرشده: در این حالت واریانس‌ها بی‌معنا هستند.</translation>
</message>
<message>
<source>Secondary variograms used</source>
<translation>نیم‌تغییرنماهای ثانویه به‌کاررفته</translation>
</message>
<message>
<source>Cross-variograms used</source>
<translation>نیم‌تغییرنماهای متقابل به‌کاررفته</translation>
</message>
<message>
<source>Typed cokriging models need the variogram, one secondary variogram for each of the {count} secondary field(s), and the cross-variograms. Or leave the last two empty to have them fitted.</source>
<translation>مدل‌های دستی کوکریجینگ به نیم‌تغییرنما، یک نیم‌تغییرنمای ثانویه برای هر یک از {count} فیلد ثانویه، و نیم‌تغییرنماهای متقابل نیاز دارند. یا دو مورد آخر را خالی بگذارید تا برازش شوند.</translation>
</message>
<message>
<source>They were used as you asked. Do not trust the variances.</source>
<translation>به خواست شما به کار رفتند. به واریانس‌ها اعتماد نکنید.</translation>
</message>
<message>
<source>Kariz</source>
<translation>کاریز</translation>
</message>
<message>
<source>Flow indices</source>
<translation>شاخص‌های جریان</translation>
</message>
<message>
<source>From daily or hourly flows, one row for each gauge: the mean flow, Q95, Q355, the mean annual 7-day minimum (Q7), 7Q10 and the mean annual maximum. Each has a sampling variance that Top-Kriging can take as its error field.</source>
<translation>از دبی روزانه یا ساعتی، برای هر ایستگاه یک ردیف می‌سازد: دبی میانگین، Q95، Q355، میانگین کمینه 7 روزه سالانه (Q7)، ⁦7Q10⁩ و میانگین بیشینه سالانه. هر شاخص یک واریانس نمونه‌گیری دارد که کریجینگ توپولوژیک می‌تواند آن را فیلد خطا بگیرد.</translation>
</message>
<message>
<source>It starts on the first day of this month.</source>
<translation>سال آبی از روز نخست این ماه آغاز می‌شود.</translation>
</message>
<message>
<source>If given, the indices are joined to this layer, ready for Top-Kriging.</source>
<translation>اگر داده شود، شاخص‌ها به این لایه پیوند می‌خورند و برای کریجینگ توپولوژیک آماده‌اند.</translation>
</message>
<message>
<source>More duration quantiles</source>
<translation>چندک‌های دیگر تداوم جریان</translation>
</message>
<message>
<source>Percentages of the time that a flow is exceeded, such as 10; 50.</source>
<translation>درصد زمانی که جریان از آن مقدار بیشتر است، مانند ⁦10; 50⁩.</translation>
</message>
<message>
<source>With fewer years an index is NULL. 7Q10 always needs 10.</source>
<translation>با سال‌های کمتر، شاخص NULL می‌شود. ⁦7Q10⁩ همیشه 10 سال آمار می‌خواهد.</translation>
</message>
<message>
<source>Each index, with its variance in a field ending in _var.</source>
<translation>هر شاخص، همراه با واریانس آن در فیلدی با پسوند ⁦_var⁩.</translation>
</message>
<message>
<source>{count} catchment(s) have no series with their id.</source>
<translation>برای {count} حوضه، سری‌ای با شناسه آن‌ها یافت نشد.</translation>
</message>
<message>
<source>Duration quantiles are percentages between 0 and 100.</source>
<translation>چندک‌های تداوم جریان باید درصدهایی میان 0 و 100 باشند.</translation>
</message>
<message>
<source>The record is too short for {indices}, which is NULL at {count} gauge(s): {names}.</source>
<translation>دوره آماری برای {indices} بسیار کوتاه است و مقدار آن در {count} ایستگاه NULL شد: {names}.</translation>
</message>
<message>
<source>Land cover to local effects</source>
<translation>از پوشش زمین تا اثرهای محلی</translation>
</message>
<message>
<source>Computes land-cover shares round the stations, fits ST-GWR, and tests its residuals with Moran's I. Name the predictors as lc_farm;lc_urban.</source>
<translation>سهم پوشش زمین را پیرامون ایستگاه‌ها حساب می‌کند، ST-GWR را برازش می‌دهد و باقی‌مانده‌ها را با شاخص موران می‌آزماید. متغیرهای مستقل را به شکل ⁦lc_farm;lc_urban⁩ بنویسید.</translation>
</message>
<message>
<source>Trend and seasons</source>
<translation>روند و فصل‌ها</translation>
</message>
<message>
<source>Splits each station's monthly or quarterly series into a trend, a cycle and a seasonal index, and tests the trend. Gaps are allowed; a station needs two years of values.</source>
<translation>سری ماهانه یا فصلی هر ایستگاه را به روند، چرخه و شاخص فصلی تجزیه می‌کند و روند را می‌آزماید. خلأ آماری مجاز است؛ هر ایستگاه دو سال داده لازم دارد.</translation>
</message>
<message>
<source>A row for each station and date.</source>
<translation>یک ردیف برای هر ایستگاه و تاریخ.</translation>
</message>
<message>
<source>Station field</source>
<translation>فیلد ایستگاه</translation>
</message>
<message>
<source>Tells the stations apart.</source>
<translation>ایستگاه‌ها را از هم جدا می‌کند.</translation>
</message>
<message>
<source>Frequency</source>
<translation>تناوب</translation>
</message>
<message>
<source>Months and quarters are those of the dates' own calendar.</source>
<translation>ماه‌ها و فصل‌ها بر پایه تقویم خود تاریخ‌ها هستند.</translation>
</message>
<message>
<source>Monthly</source>
<translation>ماهانه</translation>
</message>
<message>
<source>Quarterly</source>
<translation>فصلی</translation>
</message>
<message>
<source>Decomposed series</source>
<translation>سری تجزیه‌شده</translation>
</message>
<message>
<source>Each row with its trend, moving average, cycle and seasonal index.</source>
<translation>هر ردیف با روند، میانگین متحرک، چرخه و شاخص فصلی آن.</translation>
</message>
<message>
<source>Trend by station</source>
<translation>روند هر ایستگاه</translation>
</message>
<message>
<source>A row for each station.</source>
<translation>یک ردیف برای هر ایستگاه.</translation>
</message>
<message>
<source>{count} station(s) have under two years of values, so their results are NULL: {names}.</source>
<translation>تعداد {count} ایستگاه کمتر از دو سال داده دارد و نتیجه آن‌ها NULL است: {names}.</translation>
</message>
<message>
<source>Land-cover shares</source>
<translation>سهم پوشش زمین</translation>
</message>
<message>
<source>The percentage of each land-cover class round each station, or in each polygon, interpolated between the years of the maps to the year of each sample. The shares add up to 100, so leave one of them out of a regression.</source>
<translation>درصد هر کلاس پوشش زمین پیرامون هر ایستگاه یا درون هر چندضلعی، که میان سال‌های نقشه‌ها برای سال هر نمونه درون‌یابی می‌شود. جمع سهم‌ها 100 است؛ پس یکی از آن‌ها را از رگرسیون کنار بگذارید.</translation>
</message>
<message>
<source>Points and lines are buffered. Polygons are used as they are.</source>
<translation>برای نقطه‌ها و خط‌ها حریم ساخته می‌شود. چندضلعی‌ها همان‌گونه به کار می‌روند.</translation>
</message>
<message>
<source>Land-cover rasters</source>
<translation>رسترهای پوشش زمین</translation>
</message>
<message>
<source>One classified map for each year.</source>
<translation>یک نقشه طبقه‌بندی‌شده برای هر سال.</translation>
</message>
<message>
<source>Years of the rasters</source>
<translation>سال‌های رسترها</translation>
</message>
<message>
<source>In their order, separated by “;”. Unset: the year in each raster's name.</source>
<translation>به همان ترتیب، جداشده با «;». خالی: سالی که در نام هر رستر آمده است.</translation>
</message>
<message>
<source>Buffer radius (m)</source>
<translation>شعاع حریم (متر)</translation>
</message>
<message>
<source>The zone round each point or line.</source>
<translation>ناحیه پیرامون هر نقطه یا خط.</translation>
</message>
<message>
<source>The date or year of each sample. Unset: a row is written for each year of the rasters.</source>
<translation>تاریخ یا سال هر نمونه. خالی: برای هر سالِ رسترها یک ردیف نوشته می‌شود.</translation>
</message>
<message>
<source>Class groups</source>
<translation>گروه‌بندی کلاس‌ها</translation>
</message>
<message>
<source>A table of class numbers and the group of each, in its first two fields.</source>
<translation>جدولی که دو فیلد نخست آن شماره کلاس و گروه آن است.</translation>
</message>
<message>
<source>Samples with shares</source>
<translation>نمونه‌ها همراه با سهم‌ها</translation>
</message>
<message>
<source>A field lc_… in percent for each class or group, and the percentage of NoData.</source>
<translation>برای هر کلاس یا گروه یک فیلد ⁦lc_…⁩ به درصد، و درصد NoData.</translation>
</message>
<message>
<source>Give a different year for each of the {count} raster(s), separated by “;”.</source>
<translation>برای هر یک از {count} رستر سالی متفاوت بدهید، جداشده با «;».</translation>
</message>
<message>
<source>Layer “{layer}” needs two fields: the class number and its group.</source>
<translation>لایه «{layer}» دو فیلد لازم دارد: شماره کلاس و گروه آن.</translation>
</message>
<message>
<source>{count} sample(s) lie outside the years of the rasters, and got the shares of the nearest.</source>
<translation>تعداد {count} نمونه بیرون از سال‌های رسترهاست و سهم‌های نزدیک‌ترین سال را گرفت.</translation>
</message>
<message>
<source>{count} sample(s) have no time, so their shares are NULL.</source>
<translation>تعداد {count} نمونه زمان ندارد و سهم‌های آن‌ها NULL است.</translation>
</message>
<message>
<source>No zone holds a classified cell. Check the CRS of each layer, and the radius.</source>
<translation>در هیچ ناحیه‌ای سلول طبقه‌بندی‌شده نیست. سامانه مختصات هر لایه و شعاع را بررسی کنید.</translation>
</message>
<message>
<source>{count} zone(s) hold NoData or reach beyond a raster, by up to {percent:.0f}%. Their shares are of the remaining cells.</source>
<translation>تعداد {count} ناحیه تا {percent:.0f} درصد NoData دارد یا از رستر بیرون می‌زند. سهم‌های آن‌ها از سلول‌های باقی‌مانده حساب شد.</translation>
</message>
<message>
<source>These classes are not in the table of groups, and were kept apart: {values}.</source>
<translation>این کلاس‌ها در جدول گروه‌ها نیستند و جدا نگه داشته شدند: {values}.</translation>
</message>
<message>
<source>Moran's I</source>
<translation>شاخص موران</translation>
</message>
<message>
<source>Tests whether neighbouring stations have similar values, overall and round each station, and marks clusters and outliers. With a time field each period is tested apart.</source>
<translation>می‌آزماید که آیا ایستگاه‌های همسایه، در کل و پیرامون هر ایستگاه، مقدارهای مشابه دارند و خوشه‌ها و نقاط پرت را نشان می‌دهد. با فیلد زمان، هر دوره جداگانه آزموده می‌شود.</translation>
</message>
<message>
<source>Distance band (m)</source>
<translation>فاصله همسایگی (متر)</translation>
</message>
<message>
<source>Stations within it are neighbours. Unset: the smallest that gives each one a neighbour.</source>
<translation>ایستگاه‌های درون این فاصله همسایه‌اند. خالی: کمترین فاصله‌ای که به هر ایستگاه یک همسایه بدهد.</translation>
</message>
<message>
<source>Nearest neighbours</source>
<translation>نزدیک‌ترین همسایه‌ها</translation>
</message>
<message>
<source>If set, this many nearest stations are used in place of the band.</source>
<translation>اگر داده شود، به جای فاصله همسایگی این تعداد از نزدیک‌ترین ایستگاه‌ها به کار می‌رود.</translation>
</message>
<message>
<source>Period</source>
<translation>دوره</translation>
</message>
<message>
<source>How dates are grouped. A station's values within a period are averaged.</source>
<translation>شیوه گروه‌بندی تاریخ‌ها. مقدارهای هر ایستگاه در یک دوره میانگین‌گیری می‌شوند.</translation>
</message>
<message>
<source>Each year</source>
<translation>هر سال</translation>
</message>
<message>
<source>Each date</source>
<translation>هر تاریخ</translation>
</message>
<message>
<source>Permutations</source>
<translation>جایگشت‌ها</translation>
</message>
<message>
<source>0: use the analytic test alone.</source>
<translation>صفر: فقط آزمون تحلیلی.</translation>
</message>
<message>
<source>Local Moran's I</source>
<translation>شاخص موران محلی</translation>
</message>
<message>
<source>Each sample with its local I, its tests and its cluster class.</source>
<translation>هر نمونه با شاخص محلی، آزمون‌ها و کلاس خوشه آن.</translation>
</message>
<message>
<source>Global Moran's I</source>
<translation>شاخص موران کلی</translation>
</message>
<message>
<source>A row for each period.</source>
<translation>یک ردیف برای هر دوره.</translation>
</message>
<message>
<source>Moran's I, averaged over the periods</source>
<translation>شاخص موران، میانگین دوره‌ها</translation>
</message>
<message>
<source>Its z-score, averaged over the periods</source>
<translation>نمره z آن، میانگین دوره‌ها</translation>
</message>
<message>
<source>No station has a neighbour within the distance band. Make it wider: it is in metres.</source>
<translation>هیچ ایستگاهی در فاصله همسایگی همسایه ندارد. آن را بزرگ‌تر کنید: واحدش متر است.</translation>
</message>
<message>
<source>{count} station(s) have no neighbour, and were left out: {names}.</source>
<translation>تعداد {count} ایستگاه همسایه ندارد و کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>Moran's I is undefined in {count} period(s): all values are equal, or under 4 stations have neighbours.</source>
<translation>شاخص موران در {count} دوره تعریف نمی‌شود: همه مقدارها برابرند یا کمتر از 4 ایستگاه همسایه دارند.</translation>
</message>
<message>
<source>Years</source>
<translation>سال</translation>
</message>
<message>
<source>Months</source>
<translation>ماه</translation>
</message>
<message>
<source>Days</source>
<translation>روز</translation>
</message>
<message>
<source>Units of “{field}”</source>
<translation>واحد «{field}»</translation>
</message>
<message>
<source>Wet months are numbers from 1 to 12. They need a time field with dates, and no group field.</source>
<translation>ماه‌های تر عددهایی از 1 تا 12 هستند. فیلد زمانِ دارای تاریخ لازم دارند و با فیلد گروه به کار نمی‌روند.</translation>
</message>
<message>
<source>Spatio-temporal GWR</source>
<translation>رگرسیون وزن‌دار جغرافیایی مکانی-زمانی</translation>
</message>
<message>
<source>Fits a regression at every sample, giving more weight to samples that are near in space and time, to show where and when each predictor matters. With no time field it is plain geographically weighted regression (GWR).</source>
<translation>در هر نمونه یک رگرسیون برازش می‌دهد و به نمونه‌های نزدیک در مکان و زمان وزن بیشتری می‌دهد تا روشن شود هر متغیر کجا و کی اثر دارد. بدون فیلد زمان، همان رگرسیون وزن‌دار جغرافیایی (GWR) است.</translation>
</message>
<message>
<source>Predictors</source>
<translation>متغیرهای مستقل</translation>
</message>
<message>
<source>Of shares that add up to 100, leave one out.</source>
<translation>از سهم‌هایی که جمعشان 100 است یکی را کنار بگذارید.</translation>
</message>
<message>
<source>Spatial bandwidth</source>
<translation>پهنای باند مکانی</translation>
</message>
<message>
<source>In metres, or a number of stations if adaptive. Unset: searched.</source>
<translation>به متر، یا در حالت تطبیقی به تعداد ایستگاه. خالی: جست‌وجو می‌شود.</translation>
</message>
<message>
<source>Temporal bandwidth</source>
<translation>پهنای باند زمانی</translation>
</message>
<message>
<source>In the time unit for dates (years by default), or in the field's own unit for numbers. Unset: searched.</source>
<translation>برای تاریخ‌ها به واحد زمان (پیش‌فرض: سال) و برای عددها به واحد خود فیلد. خالی: جست‌وجو می‌شود.</translation>
</message>
<message>
<source>Other places and times to predict at, with the same predictor and time fields.</source>
<translation>مکان‌ها و زمان‌های دیگر برای پیش‌بینی، با همان فیلدهای مستقل و زمان.</translation>
</message>
<message>
<source>Local coefficients</source>
<translation>ضریب‌های محلی</translation>
</message>
<message>
<source>Each sample with its coefficients, their significance, and its residual.</source>
<translation>هر نمونه با ضریب‌ها، معنی‌داری آن‌ها و باقی‌مانده‌اش.</translation>
</message>
<message>
<source>Predictions</source>
<translation>پیش‌بینی‌ها</translation>
</message>
<message>
<source>Made when targets are given.</source>
<translation>اگر هدف‌ها داده شوند ساخته می‌شود.</translation>
</message>
<message>
<source>Leave-one-out sum of squares</source>
<translation>مجموع مربعات اعتبارسنجی متقابل</translation>
</message>
<message>
<source>Effective number of parameters</source>
<translation>تعداد مؤثر پارامترها</translation>
</message>
<message>
<source>Spatial bandwidth used</source>
<translation>پهنای باند مکانی به‌کاررفته</translation>
</message>
<message>
<source>Temporal bandwidth used</source>
<translation>پهنای باند زمانی به‌کاررفته</translation>
</message>
<message>
<source>“{name}” is the value field, so it cannot be a predictor too.</source>
<translation>فیلد «{name}» فیلد مقدار است و نمی‌تواند متغیر مستقل هم باشد.</translation>
</message>
<message>
<source>Kernel</source>
<translation>تابع هسته</translation>
</message>
<message>
<source>The Gaussian weight is exp(−(d/bandwidth)²), in space and in time.</source>
<translation>وزن گوسی در مکان و زمان برابر ⁦exp(−(d/b)²)⁩ است که b پهنای باند است.</translation>
</message>
<message>
<source>Gaussian</source>
<translation>گوسی</translation>
</message>
<message>
<source>Bisquare</source>
<translation>دومربعی</translation>
</message>
<message>
<source>Exponential</source>
<translation>نمایی</translation>
</message>
<message>
<source>Adaptive in space</source>
<translation>تطبیقی در مکان</translation>
</message>
<message>
<source>The bandwidth reaches a number of distinct stations, however far they are.</source>
<translation>پهنای باند تا تعدادی ایستگاه متمایز می‌رسد، هر قدر هم دور باشند.</translation>
</message>
<message>
<source>Search criterion</source>
<translation>معیار جست‌وجو</translation>
</message>
<message>
<source>Leaving out a whole station is the honest score for predicting at a new site.</source>
<translation>برای پیش‌بینی در محلی تازه، کنار گذاشتن کل یک ایستگاه معیار واقع‌بینانه است.</translation>
</message>
<message>
<source>Leave a station out</source>
<translation>کنار گذاشتن یک ایستگاه</translation>
</message>
<message>
<source>Time unit</source>
<translation>واحد زمان</translation>
</message>
<message>
<source>The unit of the temporal bandwidth when the time field holds dates.</source>
<translation>واحد پهنای باند زمانی، وقتی فیلد زمان تاریخ دارد.</translation>
</message>
<message>
<source>Z-score the variables</source>
<translation>استاندارد کردن متغیرها</translation>
</message>
<message>
<source>Coefficients are then in standard deviations, and can be compared.</source>
<translation>در این حالت ضریب‌ها بر حسب انحراف معیارند و می‌توان آن‌ها را مقایسه کرد.</translation>
</message>
<message>
<source>Group field</source>
<translation>فیلد گروه</translation>
</message>
<message>
<source>Each group, such as a season, is fitted apart.</source>
<translation>هر گروه، مانند یک فصل، جداگانه برازش می‌شود.</translation>
</message>
<message>
<source>Wet months</source>
<translation>ماه‌های تر</translation>
</message>
<message>
<source>Such as 11; 12; 1; 2, in the calendar of the dates. Wet and dry months are fitted apart.</source>
<translation>مانند ⁦11; 12; 1; 2⁩، در تقویم خود تاریخ‌ها. ماه‌های تر و خشک جداگانه برازش می‌شوند.</translation>
</message>
<message>
<source>The time field must hold dates in both layers, or numbers in both.</source>
<translation>فیلد زمان باید در هر دو لایه تاریخ، یا در هر دو عدد باشد.</translation>
</message>
<message>
<source>Figure {number}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Table {number}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Save as {kind}</source>
<translation type="unfinished" />
</message>
<message>
<source>The first {shown} of {count:,} rows are shown. The saved file has {saved:,}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The scores in this report are for the value per km². For totals the NSE is {nse:.2f}, which mostly reflects the areas.</source>
<translation>معیارهای این گزارش برای مقدار در هر کیلومتر مربع است. برای مقدارهای کل، NSE برابر {nse:.2f} است که بیشتر بازتاب مساحت‌هاست.</translation>
</message>
<message>
<source>Ordinary kriging on centroids</source>
<translation>کریجینگ معمولی روی مرکز حوضه‌ها</translation>
</message>
<message>
<source>Regularised semivariance</source>
<translation>نیم‌واریانس منظم‌شده</translation>
</message>
<message>
<source>Observed semivariance</source>
<translation>نیم‌واریانس مشاهده‌شده</translation>
</message>
<message>
<source>Point, without nugget</source>
<translation>نقطه‌ای، بدون اثر قطعه‌ای</translation>
</message>
<message>
<source>Distance (km)</source>
<translation>فاصله (کیلومتر)</translation>
</message>
<message>
<source>Semivariance</source>
<translation>نیم‌واریانس</translation>
</message>
<message>
<source>Classes of gauge pairs, sized by their count. A good model puts them near the line.</source>
<translation>دسته‌های جفت ایستگاه‌ها، با اندازه‌ای متناسب با تعدادشان. مدل خوب آن‌ها را نزدیک خط می‌نشاند.</translation>
</message>
<message>
<source>The model between two square catchments. Larger ones differ less.</source>
<translation>مدل میان دو حوضه مربعی. حوضه‌های بزرگ‌تر کمتر با هم تفاوت دارند.</translation>
</message>
<message>
<source>matplotlib is not installed, so the report has no charts.</source>
<translation>کتابخانه matplotlib نصب نیست و گزارش نمودار ندارد.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>ناهمسانگردی</translation>
</message>
<message>
<source>Direction of the longest range (°)</source>
<translation>جهت بلندترین دامنه تأثیر (درجه)</translation>
</message>
<message>
<source>Shortest range over longest</source>
<translation>نسبت کوتاه‌ترین دامنه تأثیر به بلندترین</translation>
</message>
<message>
<source>The range depends markedly on direction. Consider “Fit anisotropy”.</source>
<translation>دامنه تأثیر آشکارا به جهت بستگی دارد. «برازش ناهمسانگردی» را در نظر بگیرید.</translation>
</message>
<message>
<source>Variable</source>
<translation>متغیر</translation>
</message>
<message>
<source>Correlation</source>
<translation>همبستگی</translation>
</message>
<message>
<source>Rainfall has a significant trend with {names}. The variogram includes it, so its sill is higher and its range longer than they would be without.</source>
<translation>بارش با {names} روند معنی‌دار دارد. نیم‌تغییرنما این روند را در بر دارد؛ پس سقف آن بلندتر و دامنه تأثیرش بیشتر از حالت بدون روند است.</translation>
</message>
<message>
<source>Mean standardised rainfall</source>
<translation>میانگین بارش استانداردشده</translation>
</message>
<message>
<source>The models tried. The one with the lowest AIC was used.</source>
<translation>مدل‌های آزموده‌شده. مدلی که کمترین AIC را دارد به کار رفت.</translation>
</message>
<message>
<source>Model</source>
<translation>مدل</translation>
</message>
<message>
<source>Leave-one-out RMSE</source>
<translation>خطای RMSE اعتبارسنجی</translation>
</message>
<message>
<source>Regional regression</source>
<translation>رگرسیون منطقه‌ای</translation>
</message>
<message>
<source>PSBI, principal components</source>
<translation>روش PSBI با مؤلفه‌های اصلی</translation>
</message>
<message>
<source>PSBI, canonical components</source>
<translation>روش PSBI با مؤلفه‌های کانونی</translation>
</message>
<message>
<source>Estimated from the other gauges, the median gauge's series has an NSE of {nse:.2f}.</source>
<translation>با برآورد هر ایستگاه از دیگر ایستگاه‌ها، میانه NSE سری‌ها {nse:.2f} است.</translation>
</message>
<message>
<source>Times</source>
<translation>تعداد زمان‌ها</translation>
</message>
<message>
<source>Patterns of missing gauges</source>
<translation>الگوهای نبود داده در ایستگاه‌ها</translation>
</message>
<message>
<source>The best gauge: {name}</source>
<translation>بهترین ایستگاه: {name}</translation>
</message>
<message>
<source>The median gauge: {name}</source>
<translation>ایستگاه میانه: {name}</translation>
</message>
<message>
<source>The worst gauge: {name}</source>
<translation>بدترین ایستگاه: {name}</translation>
</message>
<message>
<source>Gauge</source>
<translation>ایستگاه</translation>
</message>
<message>
<source>Bias (%)</source>
<translation>اریبی (درصد)</translation>
</message>
<message>
<source>The model is fitted to flows relative to the mean of each time. Only its shape affects the estimates.</source>
<translation>مدل به نسبت دبی‌ها به میانگین هر زمان برازش شده است. فقط شکل آن بر برآوردها اثر دارد.</translation>
</message>
<message>
<source>Observed</source>
<translation>مشاهده‌شده</translation>
</message>
<message>
<source>Estimated</source>
<translation>برآوردشده</translation>
</message>
<message>
<source>Flow</source>
<translation>دبی</translation>
</message>
<message>
<source>The lowest leave-one-out error is that of: {method}.</source>
<translation>کمترین خطای اعتبارسنجی متقابل از آنِ این روش است: {method}.</translation>
</message>
<message>
<source>A headwater gauge has no other gauge upstream. Values that were divided by area are scored per km². The regression and PSBI are refitted for each gauge left out; Top-Kriging keeps its variogram.</source>
<translation>ایستگاه سرشاخه هیچ ایستگاهی در بالادست ندارد. مقدارهای تقسیم‌شده بر مساحت، در هر کیلومتر مربع سنجیده می‌شوند. رگرسیون و PSBI با حذف هر ایستگاه دوباره برازش می‌شوند؛ کریجینگ توپولوژیک نیم‌تغییرنمای خود را نگه می‌دارد.</translation>
</message>
<message>
<source>All gauges</source>
<translation>همه ایستگاه‌ها</translation>
</message>
<message>
<source>Headwaters</source>
<translation>سرشاخه‌ها</translation>
</message>
<message>
<source>Main rivers</source>
<translation>رودخانه‌های اصلی</translation>
</message>
<message>
<source>Keep</source>
<translation>ماندن</translation>
</message>
<message>
<source>Move</source>
<translation>جابه‌جایی</translation>
</message>
<message>
<source>Add</source>
<translation>افزودن</translation>
</message>
<message>
<source>The {count} gauges cover {ap:.1f}% of the area well.</source>
<translation>این {count} باران‌سنج {ap:.1f} درصد سطح را به‌خوبی پوشش می‌دهند.</translation>
</message>
<message>
<source>Red is where the network falls short.</source>
<translation>رنگ قرمز جایی است که پوشش شبکه کافی نیست.</translation>
</message>
<message>
<source>Zone</source>
<translation>ناحیه</translation>
</message>
<message>
<source>Mean pA</source>
<translation>میانگین pA</translation>
</message>
<message>
<source>The {count} gauges cover {ap:.1f}% of the area well. A base network of {base} covers {base_ap:.1f}%, so {spare} could be closed or moved.</source>
<translation>این {count} باران‌سنج {ap:.1f} درصد سطح را به‌خوبی پوشش می‌دهند. شبکه پایه‌ای با {base} باران‌سنج {base_ap:.1f} درصد را پوشش می‌دهد؛ پس {spare} باران‌سنج را می‌توان تعطیل یا جابه‌جا کرد.</translation>
</message>
<message>
<source>The area covered as gauges are removed.</source>
<translation>سطح دارای پوشش، هم‌زمان با حذف باران‌سنج‌ها.</translation>
</message>
<message>
<source>The coverage of the base network.</source>
<translation>پوشش شبکه پایه.</translation>
</message>
<message>
<source>Order of removal</source>
<translation>ترتیب حذف</translation>
</message>
<message>
<source>Ap after removal (%)</source>
<translation>مقدار Ap پس از حذف (درصد)</translation>
</message>
<message>
<source>The redesigned network has {count} gauges and covers {ap:.1f}% of the area well; today {present} gauges cover {before:.1f}%. Keep {keep}, move {move}, add {add} and close {close}.</source>
<translation>شبکه بازطراحی‌شده {count} باران‌سنج دارد و {ap:.1f} درصد سطح را به‌خوبی پوشش می‌دهد؛ اکنون {present} باران‌سنج {before:.1f} درصد را پوشش می‌دهند. {keep} باران‌سنج بماند، {move} باران‌سنج جابه‌جا، {add} باران‌سنج افزوده و {close} باران‌سنج تعطیل شود.</translation>
</message>
<message>
<source>The greedy method needs {count} gauges, but moves fewer. Run it too if moving a gauge costs much.</source>
<translation>روش حریصانه {count} باران‌سنج لازم دارد، اما تعداد کمتری را جابه‌جا می‌کند. اگر جابه‌جایی پرهزینه است، آن را هم اجرا کنید.</translation>
</message>
<message>
<source>Before. Red is where the network falls short.</source>
<translation>پیش از بازطراحی. رنگ قرمز جایی است که پوشش شبکه کافی نیست.</translation>
</message>
<message>
<source>After.</source>
<translation>پس از بازطراحی.</translation>
</message>
<message>
<source>Before</source>
<translation>پیش</translation>
</message>
<message>
<source>After</source>
<translation>پس</translation>
</message>
<message>
<source>The plan</source>
<translation>برنامه</translation>
</message>
<message>
<source>The benefit is the Ap that would be lost without that gauge alone.</source>
<translation>سودمندی، مقداری از Ap است که تنها با نبود همان باران‌سنج از دست می‌رود.</translation>
</message>
<message>
<source>Action</source>
<translation>اقدام</translation>
</message>
<message>
<source>Benefit (points of Ap)</source>
<translation>سودمندی (واحد Ap)</translation>
</message>
<message>
<source>What “covered well” means</source>
<translation>معنای «پوشش خوب»</translation>
</message>
<message>
<source>Rainfall between gauges is estimated, and so has an error. A place is covered well when there is at least a {percent:g}% chance that this error is within {k:g} standard deviation(s) of the rainfall over the area. That chance is pA, and Ap is the share of the area that passes.</source>
<translation>بارش میان باران‌سنج‌ها برآورد می‌شود و بنابراین خطا دارد. یک محل وقتی پوشش خوب دارد که با احتمال دست‌کم {percent:g} درصد، این خطا از {k:g} برابر انحراف معیار بارش منطقه بیشتر نباشد. این احتمال pA است و Ap سهمی از سطح است که پذیرفته می‌شود.</translation>
</message>
<message>
<source>Area (km²)</source>
<translation>مساحت (کیلومتر مربع)</translation>
</message>
<message>
<source>The stricter the requirement, the less of the area passes.</source>
<translation>هر چه شرط سخت‌تر باشد، سطح کمتری پذیرفته می‌شود.</translation>
</message>
<message>
<source>The estimate.</source>
<translation>برآورد.</translation>
</message>
<message>
<source>Its standard error.</source>
<translation>خطای معیار آن.</translation>
</message>
<message>
<source>Variables</source>
<translation>متغیرها</translation>
</message>
<message>
<source>Each station is left out with all its values. Cokriging does better than this where a secondary variable is known at the target itself.</source>
<translation>هر ایستگاه با همه مقدارهایش کنار گذاشته می‌شود. جایی که متغیر ثانویه در خود هدف معلوم باشد، کوکریجینگ بهتر از این عمل می‌کند.</translation>
</message>
<message>
<source>Stations</source>
<translation>ایستگاه‌ها</translation>
</message>
<message>
<source>Results</source>
<translation type="unfinished" />
</message>
<message>
<source>How far to trust it</source>
<translation type="unfinished" />
</message>
<message>
<source>Diagnostics</source>
<translation type="unfinished" />
</message>
<message>
<source>Methods</source>
<translation type="unfinished" />
</message>
<message>
<source>About this run</source>
<translation type="unfinished" />
</message>
<message>
<source>Read the {count} warning(s) before using this result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Verdict: {grade}</source>
<translation type="unfinished" />
</message>
<message>
<source>References</source>
<translation type="unfinished" />
</message>
<message>
<source>Coordinate system</source>
<translation type="unfinished" />
</message>
<message>
<source>Date</source>
<translation type="unfinished" />
</message>
<message>
<source>Software</source>
<translation type="unfinished" />
</message>
<message>
<source>This command repeats the run:</source>
<translation type="unfinished" />
</message>
<message>
<source>Temporary layers and selections cannot be named in a command. Save these to files first: {inputs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>High among high</source>
<translation>زیاد در میان زیاد</translation>
</message>
<message>
<source>Low among low</source>
<translation>کم در میان کم</translation>
</message>
<message>
<source>High among low</source>
<translation>زیاد در میان کم</translation>
</message>
<message>
<source>Low among high</source>
<translation>کم در میان زیاد</translation>
</message>
<message>
<source>Not significant</source>
<translation>غیرمعنی‌دار</translation>
</message>
<message>
<source>No neighbour</source>
<translation>بدون همسایه</translation>
</message>
<message>
<source>Neighbours are significantly alike in {count} of {periods} period(s).</source>
<translation>در {count} دوره از {periods} دوره، همسایه‌ها به طور معنی‌دار شبیه هم‌اند.</translation>
</message>
<message>
<source>Standardised value</source>
<translation>مقدار استانداردشده</translation>
</message>
<message>
<source>Mean of the neighbours</source>
<translation>میانگین همسایه‌ها</translation>
</message>
<message>
<source>By period. Red is significant at 95%.</source>
<translation>به تفکیک دوره. قرمز در سطح 95 درصد معنی‌دار است.</translation>
</message>
<message>
<source>The spread of local I.</source>
<translation>پراکندگی شاخص موران محلی.</translation>
</message>
<message>
<source>The Moran scatter plot. The slope of the line is I.</source>
<translation>نمودار پراکنش موران. شیب خط همان شاخص موران است.</translation>
</message>
<message>
<source>Expected</source>
<translation>مورد انتظار</translation>
</message>
<message>
<source>p by permutation</source>
<translation>مقدار p با جایگشت</translation>
</message>
<message>
<source>Of {count} station(s), {rising} have a significant rising trend and {falling} a falling one.</source>
<translation>از {count} ایستگاه، {rising} ایستگاه روند افزایشی معنی‌دار و {falling} ایستگاه روند کاهشی معنی‌دار دارد.</translation>
</message>
<message>
<source>Station</source>
<translation>ایستگاه</translation>
</message>
<message>
<source>Count</source>
<translation>تعداد</translation>
</message>
<message>
<source>Mean</source>
<translation>میانگین</translation>
</message>
<message>
<source>Change per year</source>
<translation>تغییر در سال</translation>
</message>
<message>
<source>p (seasonal Mann–Kendall)</source>
<translation>مقدار p (من-کندال فصلی)</translation>
</message>
<message>
<source>Month or quarter</source>
<translation>ماه یا فصل</translation>
</message>
<message>
<source>Seasonal index</source>
<translation>شاخص فصلی</translation>
</message>
<message>
<source>The values by station.</source>
<translation>مقدارها به تفکیک ایستگاه.</translation>
</message>
<message>
<source>The seasonal indices of all stations. 1 is an average season.</source>
<translation>شاخص‌های فصلی همه ایستگاه‌ها. عدد 1 یعنی فصلی در حد میانگین.</translation>
</message>
<message>
<source>Moving average</source>
<translation>میانگین متحرک</translation>
</message>
<message>
<source>Yes</source>
<translation type="unfinished" />
</message>
<message>
<source>No</source>
<translation type="unfinished" />
</message>
<message>
<source>The local regression explains {percent:.0f}% of the variance of “{field}”.</source>
<translation>رگرسیون محلی {percent:.0f} درصد واریانس «{field}» را توضیح می‌دهد.</translation>
</message>
<message>
<source>Models</source>
<translation>مدل‌ها</translation>
</message>
<message>
<source>Coefficients</source>
<translation>ضریب‌ها</translation>
</message>
<message>
<source>Residuals</source>
<translation>باقی‌مانده‌ها</translation>
</message>
<message>
<source>Bandwidth (stations)</source>
<translation>پهنای باند (ایستگاه)</translation>
</message>
<message>
<source>Bandwidth (m)</source>
<translation>پهنای باند (متر)</translation>
</message>
<message>
<source>Bandwidth ({unit})</source>
<translation>پهنای باند ({unit})</translation>
</message>
<message>
<source>Judge by AICc and by the leave-one-out error: R² always rises as the bandwidths shrink.</source>
<translation>با AICc و خطای اعتبارسنجی متقابل داوری کنید: ⁦R²⁩ با کوچک شدن پهنای باند همیشه بالا می‌رود.</translation>
</message>
<message>
<source>The bandwidths tried. The star is the one chosen.</source>
<translation>پهنای باندهای آزموده‌شده. ستاره همان است که برگزیده شد.</translation>
</message>
<message>
<source>Score</source>
<translation>معیار</translation>
</message>
<message>
<source>Minimum</source>
<translation>کمینه</translation>
</message>
<message>
<source>Median</source>
<translation>میانه</translation>
</message>
<message>
<source>Maximum</source>
<translation>بیشینه</translation>
</message>
<message>
<source>Significant (%)</source>
<translation>معنی‌دار (درصد)</translation>
</message>
<message>
<source>Significant after correction (%)</source>
<translation>معنی‌دار پس از تصحیح (درصد)</translation>
</message>
<message>
<source>In {percent:.0f}% of the rows the local condition number is above 30: there the coefficients are hard to tell apart.</source>
<translation>در {percent:.0f} درصد ردیف‌ها عدد وضعیت محلی بیش از 30 است: آنجا جدا کردن ضریب‌ها از هم دشوار است.</translation>
</message>
<message>
<source>{name} through time: the median over the stations, and their middle 80%.</source>
<translation>ضریب {name} در طول زمان: میانه ایستگاه‌ها و 80 درصد میانی آن‌ها.</translation>
</message>
<message>
<source>Moran's I of the residuals, over the 6 nearest stations, averages {statistic:.3f}. It is significantly positive in {count} of {periods} period(s). Where it is, the model has missed a spatial pattern.</source>
<translation>شاخص موران باقی‌مانده‌ها، با 6 ایستگاه نزدیک‌تر، به طور میانگین {statistic:.3f} است. در {count} دوره از {periods} دوره به طور معنی‌دار مثبت است. در آن دوره‌ها یک الگوی مکانی از مدل جا مانده است.</translation>
</message>
<message>
<source>{percent:.1f}% of the area is at risk: there the probability is at least {cutoff:.2f}.</source>
<translation>حدود {percent:.1f} درصد سطح در معرض خطر است: آنجا احتمال دست‌کم {cutoff:.2f} است.</translation>
</message>
<message>
<source>The probability.</source>
<translation>احتمال.</translation>
</message>
<message>
<source>The cells at risk, in red.</source>
<translation>سلول‌های در معرض خطر، به رنگ قرمز.</translation>
</message>
<message>
<source>How much of the area is really beyond the threshold?</source>
<translation>چه مقدار از سطح واقعاً از آستانه گذشته است؟</translation>
</message>
<message>
<source>Each realisation gives one answer. Nine in ten lie between the 5% and the 95% columns.</source>
<translation>هر تحقق یک پاسخ می‌دهد. از هر ده پاسخ، نه تا میان ستون‌های 5 و 95 درصد است.</translation>
</message>
<message>
<source>Mean share (%)</source>
<translation>میانگین سهم (درصد)</translation>
</message>
<message>
<source>Mean (km²)</source>
<translation>میانگین (کیلومتر مربع)</translation>
</message>
<message>
<source>Realisations</source>
<translation>تحقق‌ها</translation>
</message>
<message>
<source>The area beyond the threshold, in the whole grid.</source>
<translation>سطح گذشته از آستانه، در کل محدوده.</translation>
</message>
<message>
<source>At {count} held-out points, the 90% intervals hold {percent:.0f}% of the true values, and G is {g:.2f}.</source>
<translation>در {count} نقطه آزمون، بازه‌های 90 درصد {percent:.0f} درصد مقدارهای واقعی را در بر دارند و G برابر {g:.2f} است.</translation>
</message>
<message>
<source>Mean error</source>
<translation>میانگین خطا</translation>
</message>
<message>
<source>Width of the 90% interval</source>
<translation>پهنای بازه 90 درصد</translation>
</message>
<message>
<source>Probability of the interval</source>
<translation>احتمال بازه</translation>
</message>
<message>
<source>Share of true values held</source>
<translation>سهم مقدارهای واقعی درون بازه</translation>
</message>
<message>
<source>The accuracy plot. Below the line, the intervals are too narrow.</source>
<translation>نمودار صحت. زیر خط، بازه‌ها بیش از حد باریک‌اند.</translation>
</message>
<message>
<source>The mean width of the intervals that hold the truth.</source>
<translation>میانگین پهنای بازه‌هایی که مقدار واقعی را در بر دارند.</translation>
</message>
<message>
<source>Width</source>
<translation>پهنا</translation>
</message>
<message>
<source>Ties: a true value that equals some of its realisations, as zeros often do, is spread evenly over their ranks. It counts as held by the part of those ranks that an interval covers, so ties neither flatter nor penalise a simulation.</source>
<translation>مقدارهای برابر: مقدار واقعی‌ای که با برخی تحقق‌هایش برابر است، چنان‌که در صفرها پیش می‌آید، یکنواخت روی رتبه‌های آن‌ها پخش می‌شود. به اندازه بخشی از آن رتبه‌ها که بازه می‌پوشاند درون بازه شمرده می‌شود؛ پس برابری‌ها نه به سود شبیه‌سازی‌اند و نه به زیان آن.</translation>
</message>
<message>
<source>A new station would help most at chainage {chainage}. It would cut the mean variance along the river by {percent:.0f}%.</source>
<translation>ایستگاه تازه در کیلومتراژ {chainage} بیشترین سود را دارد و میانگین واریانس در طول رودخانه را {percent:.0f} درصد کم می‌کند.</translation>
</message>
<message>
<source>Chainage (m)</source>
<translation>فاصله در مسیر رودخانه (متر)</translation>
</message>
<message>
<source>The long profile from the first station to the farthest, with its 95% band.</source>
<translation>نیم‌رخ طولی از نخستین ایستگاه تا دورترین، همراه با نوار 95 درصد.</translation>
</message>
<message>
<source>The estimate on the river. The star is the best new station.</source>
<translation>برآورد روی رودخانه. ستاره بهترین محل ایستگاه تازه است.</translation>
</message>
<message>
<source>Best new station</source>
<translation>بهترین ایستگاه تازه</translation>
</message>
<message>
<source>Variogram</source>
<translation>نیم‌تغییرنما</translation>
</message>
<message>
<source>Normal scores</source>
<translation>امتیازهای نرمال</translation>
</message>
<message>
<source>Thresholds</source>
<translation>آستانه‌ها</translation>
</message>
<message>
<source>Threshold</source>
<translation>آستانه</translation>
</message>
<message>
<source>Share at or below</source>
<translation>سهم کمتر یا برابر</translation>
</message>
<message>
<source>Indicator model, with a sill of 1</source>
<translation>مدل شاخص، با سقف 1</translation>
</message>
<message>
<source>Order-relation corrections: {corrected:,} of {draws:,} draws had probabilities out of order or outside 0 to 1. The mean correction was {size:.3f}; about 0.01 is usual.</source>
<translation>تصحیح رابطه ترتیبی: در {corrected:,} قرعه از {draws:,} قرعه، احتمال‌ها نامرتب یا بیرون از 0 تا 1 بود. میانگین تصحیح {size:.3f} بود؛ حدود 0.01 معمول است.</translation>
</message>
<message>
<source>In {count} realisation(s), {percent:.0f}% of the area is on average at or below {threshold:g}.</source>
<translation>در {count} تحقق، به طور میانگین {percent:.0f} درصد سطح کمتر یا برابر {threshold:g} است.</translation>
</message>
<message>
<source>Mean of the samples</source>
<translation>میانگین نمونه‌ها</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>میانگین خوشه‌زدایی‌شده</translation>
</message>
<message>
<source>Declustering cell size (m)</source>
<translation>اندازه سلول خوشه‌زدایی (متر)</translation>
</message>
<message>
<source>Mean of the realisations</source>
<translation>میانگین تحقق‌ها</translation>
</message>
<message>
<source>The first realisation.</source>
<translation>نخستین تحقق.</translation>
</message>
<message>
<source>The E-type mean.</source>
<translation>میانگین نوع E.</translation>
</message>
<message>
<source>The conditional standard deviation.</source>
<translation>انحراف معیار شرطی.</translation>
</message>
<message>
<source>Declustered samples</source>
<translation>نمونه‌های خوشه‌زدایی‌شده</translation>
</message>
<message>
<source>Model, scaled to the variance</source>
<translation>مدل، در مقیاس واریانس</translation>
</message>
<message>
<source>Do the realisations look like the data?</source>
<translation>آیا تحقق‌ها به داده‌ها شباهت دارند؟</translation>
</message>
<message>
<source>The cumulative histogram. Kriging loses the extremes.</source>
<translation>هیستوگرام تجمعی. کریجینگ مقدارهای حدی را از دست می‌دهد.</translation>
</message>
<message>
<source>The variogram. Kriging is too smooth.</source>
<translation>نیم‌تغییرنما. کریجینگ بیش از حد هموار است.</translation>
</message>
<message>
<source>Variance</source>
<translation>واریانس</translation>
</message>
<message>
<source>Each realisation over the whole area.</source>
<translation>هر تحقق در کل محدوده.</translation>
</message>
<message>
<source>Doubtful gauge</source>
<translation>ایستگاه مشکوک</translation>
</message>
<message>
<source>Rivers and catchments on the DEM</source>
<translation>شبکه آبراهه و حوضه‌ها روی مدل رقومی ارتفاع</translation>
</message>
<message>
<source>Each catchment's area on the DEM against its published area</source>
<translation>مساحت هر حوضه روی DEM در برابر مساحت رسمی آن</translation>
</message>
<message>
<source>The published areas helped to choose each river, so agreement shows that a matching river is near the gauge. It is not an independent test of the DEM.</source>
<translation>مساحت‌های رسمی در انتخاب آبراهه هر ایستگاه به کار رفته‌اند. پس این تطابق فقط نشان می‌دهد که آبراهه‌ای با همان مساحت نزدیک ایستگاه هست، و آزمون مستقلی برای DEM نیست.</translation>
</message>
<message>
<source>The catchments of {count} gauge(s) were outlined, from {smallest} to {largest}.</source>
<translation>مرز حوضه {count} ایستگاه تعیین شد که مساحت آن‌ها از {smallest} تا {largest} است.</translation>
</message>
<message>
<source>Of {total} with a published area, {count} are within 10% of it.</source>
<translation>از {total} حوضه‌ای که مساحت رسمی دارند، {count} حوضه کمتر از 10 درصد با آن اختلاف دارند.</translation>
</message>
<message>
<source>The rivers start at {area}, and have {count:,} reaches, each with its own catchment.</source>
<translation>آبراهه‌ها از مساحت {area} آغاز می‌شوند و {count:,} بازه دارند که حوضه هر یک جداگانه تعیین شده است.</translation>
</message>
<message>
<source>Elevation (m)</source>
<translation>ارتفاع (m)</translation>
</message>
<message>
<source>Large depression</source>
<translation>چاله بزرگ</translation>
</message>
<message>
<source>Doubt</source>
<translation>مورد تردید</translation>
</message>
<message>
<source>Published (km²)</source>
<translation>مساحت رسمی (km²)</translation>
</message>
<message>
<source>Moved (m)</source>
<translation>جابه‌جایی (m)</translation>
</message>
<message>
<source>Mean elevation (m)</source>
<translation>ارتفاع متوسط (m)</translation>
</message>
<message>
<source>Mean slope (°)</source>
<translation>شیب متوسط (درجه)</translation>
</message>
<message>
<source>Next downstream</source>
<translation>ایستگاه پایین‌دست</translation>
</message>
<message>
<source>The gauges and their catchments, the doubtful ones first</source>
<translation>ایستگاه‌ها و حوضه‌های آن‌ها؛ موارد مشکوک در ابتدا</translation>
</message>
<message>
<source>What to check</source>
<translation>آنچه باید بررسی شود</translation>
</message>
<message>
<source>Why each gauge is in doubt</source>
<translation>دلیل تردید درباره هر ایستگاه</translation>
</message>
<message>
<source>Outside the DEM</source>
<translation>بیرون از DEM</translation>
</message>
<message>
<source>Area mismatch</source>
<translation>مغایرت مساحت</translation>
</message>
<message>
<source>On no river</source>
<translation>دور از آبراهه</translation>
</message>
<message>
<source>Shares a cell</source>
<translation>سلول مشترک</translation>
</message>
<message>
<source>Another river near</source>
<translation>نزدیکی به آبراهه دیگر</translation>
</message>
<message>
<source>Cut off</source>
<translation>حوضه ناقص</translation>
</message>
<message>
<source>Voids</source>
<translation>حفره‌های بی‌داده</translation>
</message>
<message>
<source>Moved far</source>
<translation>جابه‌جایی زیاد</translation>
</message>
<message>
<source>It drains {area} on the DEM, but {published} is published.</source>
<translation>مساحت حوضه روی DEM {area} است، اما مساحت رسمی آن {published} است.</translation>
</message>
<message>
<source>A river of {area} is about as near.</source>
<translation>آبراهه‌ای با حوضه {area} تقریباً در همین فاصله است.</translation>
</message>
<message>
<source>It was moved by {distance}.</source>
<translation>ایستگاه {distance} جابه‌جا شد.</translation>
</message>
<message>
<source>It lies outside the DEM, or has no place.</source>
<translation>بیرون از DEM است یا مختصات ندارد.</translation>
</message>
<message>
<source>No river is within the snapping distance.</source>
<translation>در فاصله مجاز جابه‌جایی آبراهه‌ای نیست.</translation>
</message>
<message>
<source>A large depression upstream may be a closed basin.</source>
<translation>چاله بزرگی در بالادست هست که شاید حوضه بسته باشد.</translation>
</message>
<message>
<source>Another gauge is in the same cell.</source>
<translation>ایستگاه دیگری در همین سلول است.</translation>
</message>
<message>
<source>Its catchment reaches the edge of the DEM.</source>
<translation>حوضه آن به لبه DEM می‌رسد.</translation>
</message>
<message>
<source>Over 5% of its catchment is filled voids.</source>
<translation>بیش از 5 درصد حوضه آن حفره بی‌داده بوده و پر شده است.</translation>
</message>
<message>
<source>Lowest point</source>
<translation>پست‌ترین نقطه</translation>
</message>
<message>
<source>Depth (m)</source>
<translation>عمق (m)</translation>
</message>
<message>
<source>Overflows at (m)</source>
<translation>تراز سرریز (m)</translation>
</message>
<message>
<source>Large depressions that were made to overflow, and may be closed basins</source>
<translation>چاله‌های بزرگی که سرریز داده شدند و شاید حوضه بسته باشند</translation>
</message>
<message>
<source>On the DEM (km²)</source>
<translation>مساحت روی DEM (km²)</translation>
</message>
<message>
<source>Cells of the DEM</source>
<translation>تعداد سلول‌های DEM</translation>
</message>
<message>
<source>Land (km²)</source>
<translation>خشکی (km²)</translation>
</message>
<message>
<source>Land that drains to a reach (km²)</source>
<translation>اراضی زهکشی‌شده به بازه‌ها (km²)</translation>
</message>
<message>
<source>Depressions (km²)</source>
<translation>چاله‌ها (km²)</translation>
</message>
<message>
<source>Filled voids (km²)</source>
<translation>حفره‌های پرشده (km²)</translation>
</message>
<message>
<source>Sea (km²)</source>
<translation>دریا (km²)</translation>
</message>
<message>
<source>Highest Strahler order</source>
<translation>بالاترین رتبه استرالر</translation>
</message>
<message>
<source>On a DEM with cells of {width} by {height}, each cell was drained to the steepest of its eight neighbours ({steepest}). Depressions were led out over their lowest passes ({passes}), and flats towards their outlets ({flats}). Rivers were started at {area}. Slopes were taken from 3 × 3 cells ({slopes}).</source>
<translation>در مدل رقومی ارتفاع با سلول‌های {width} در {height}، جهت جریان هر سلول به سوی تندترین شیب در میان هشت همسایه آن تعیین شد ({steepest}). چاله‌ها از پست‌ترین گردنه خود ({passes}) و سطوح هموار به سوی خروجی خود ({flats}) زهکشی شدند. آستانه تشکیل آبراهه {area} بود. شیب از پنجره 3 × 3 سلولی به دست آمد ({slopes}).</translation>
</message>
<message>
<source>{count} basin(s) were kept closed.</source>
<translation>{count} حوضه، بسته در نظر گرفته شد.</translation>
</message>
<message>
<source>Mapped rivers were first cut {depth} into the DEM.</source>
<translation>ابتدا رودخانه‌های نقشه به عمق {depth} در DEM حک شدند.</translation>
</message>
<message>
<source>Each gauge was moved by up to {distance}, to the cell that best balanced nearness with its published area, or else to the nearest river.</source>
<translation>هر ایستگاه حداکثر {distance} جابه‌جا شد و به سلولی رفت که هم نزدیک باشد و هم با مساحت رسمی آن بخواند؛ در نبود چنین سلولی، به نزدیک‌ترین آبراهه منتقل شد.</translation>
</message>
<message>
<source>Each gauge was moved to the nearest river within {distance}.</source>
<translation>هر ایستگاه به نزدیک‌ترین آبراهه در شعاع {distance} منتقل شد.</translation>
</message>
<message>
<source>Leaving out each of the {count} observations in turn gives an NSE of {nse:.2f} and a typical error of {rmse}. The 95% intervals hold {coverage:.0f}% of them.</source>
<translation>با کنار گذاشتن یک‌به‌یک {count} مشاهده، NSE برابر {nse:.2f} و خطای معمول برابر {rmse} به دست می‌آید. بازه‌های 95 درصد، {coverage:.0f} درصد آن‌ها را در بر دارند.</translation>
</message>
<message>
<source>Inside the 95% interval (%)</source>
<translation>درون بازه 95 درصد (درصد)</translation>
</message>
<message>
<source>An NSE of 1 is perfect, and 0 is no better than the mean. A z-score is the error over its standard error: their SD is near 1 when the error bars are honest.</source>
<translation>مقدار 1 برای NSE بی‌نقص است و 0 بهتر از میانگین نیست. نمره z خطا تقسیم بر خطای معیار آن است: اگر دامنه‌های خطا واقع‌بینانه باشند، انحراف معیار آن‌ها نزدیک 1 است.</translation>
</message>
<message>
<source>The z-scores, with the normal curve that they should follow.</source>
<translation>نمره‌های z، همراه با منحنی نرمالی که باید از آن پیروی کنند.</translation>
</message>
<message>
<source>Observed against estimated. Good estimates lie near the line.</source>
<translation>مشاهده در برابر برآورد. برآوردهای خوب نزدیک خط‌اند.</translation>
</message>
<message>
<source>z-score</source>
<translation>نمره z</translation>
</message>
<message>
<source>Density</source>
<translation>چگالی</translation>
</message>
<message>
<source>Origin</source>
<translation>منشأ</translation>
</message>
<message>
<source>Given</source>
<translation>داده‌شده</translation>
</message>
<message>
<source>Restricted maximum likelihood (REML)</source>
<translation>بیشینه درست‌نمایی مقید (REML)</translation>
</message>
<message>
<source>Weighted least squares</source>
<translation>حداقل مربعات وزنی</translation>
</message>
<message>
<source>The sample variogram, sized by pair count, and the model.</source>
<translation>نیم‌تغییرنمای تجربی، با اندازه‌ای متناسب با تعداد جفت‌ها، و مدل.</translation>
</message>
<message>
<source>Distance (m)</source>
<translation>فاصله (متر)</translation>
</message>
<message>
<source>Distance</source>
<translation>فاصله</translation>
</message>
<message>
<source>Eastward lag (m)</source>
<translation>فاصله به سوی شرق (متر)</translation>
</message>
<message>
<source>Northward lag (m)</source>
<translation>فاصله به سوی شمال (متر)</translation>
</message>
<message>
<source>By direction, in degrees clockwise from north.</source>
<translation>به تفکیک جهت، به درجه و ساعتگرد از شمال.</translation>
</message>
<message>
<source>The variogram map. An elongated centre means anisotropy.</source>
<translation>نقشه نیم‌تغییرنما. مرکز کشیده نشانه ناهمسانگردی است.</translation>
</message>
<message>
<source>Data</source>
<translation>داده‌ها</translation>
</message>
<message>
<source>SD</source>
<translation>انحراف معیار</translation>
</message>
<message>
<source>Skewness</source>
<translation>چولگی</translation>
</message>
<message>
<source>Excess kurtosis</source>
<translation>کشیدگی مازاد</translation>
</message>
<message>
<source>Shapiro–Wilk p</source>
<translation>مقدار p شاپیرو-ویلک</translation>
</message>
<message>
<source>The values are not normal (p &lt; 0.05). If they are skewed, a transform may help.</source>
<translation>مقدارها نرمال نیستند ⁦(p &lt; 0.05)⁩. اگر چوله‌اند، شاید یک تبدیل کمک کند.</translation>
</message>
<message>
<source>The test finds no departure from a normal distribution.</source>
<translation>آزمون، انحرافی از توزیع نرمال نمی‌یابد.</translation>
</message>
<message>
<source>The histogram of the values.</source>
<translation>هیستوگرام مقدارها.</translation>
</message>
<message>
<source>Kariz: a synthetic sample basin</source>
<translation>کاریز: یک حوضه نمونه ساختگی</translation>
</message>
<message>
<source>Make synthetic sample data</source>
<translation>ساخت داده‌های نمونه ساختگی</translation>
</message>
<message>
<source>Generates a river basin with data for every Kariz algorithm. It is synthetic: its coordinates are in north-west Iran, but nothing in it was measured.</source>
<translation>یک حوضه آبریز با داده برای همه الگوریتم‌های کاریز می‌سازد. این حوضه ساختگی است: مختصاتش در شمال غرب ایران است، اما هیچ چیز آن اندازه‌گیری نشده است.</translation>
</message>
<message>
<source>Folder</source>
<translation>پوشه</translation>
</message>
<message>
<source>Gets the layers, all named synthetic_…</source>
<translation>لایه‌ها در آن نوشته می‌شوند و نام همه با ⁦synthetic_⁩ آغاز می‌شود.</translation>
</message>
<message>
<source>Samples to a validated risk map</source>
<translation>از نمونه‌ها تا نقشه ریسک اعتبارسنجی‌شده</translation>
</message>
<message>
<source>Runs Gaussian and indicator simulation, validates both at held-out points, and maps the risk from both.</source>
<translation>شبیه‌سازی گوسی و شاخص را اجرا می‌کند، هر دو را در نقاط آزمون می‌سنجد و از هر دو نقشه ریسک می‌سازد.</translation>
</message>
<message>
<source>The probability map is the chance of being at or below it. Unset: the median of the samples.</source>
<translation>نقشه احتمال، احتمال کمتر یا برابر بودن با این مقدار است. خالی: میانه نمونه‌ها.</translation>
</message>
<message>
<source>How many equally likely maps to draw.</source>
<translation>چند نقشه هم‌احتمال ساخته شود.</translation>
</message>
<message>
<source>Crowded samples count for less in the histogram. Unset: automatic; 0: off.</source>
<translation>نمونه‌های متراکم در هیستوگرام وزن کمتری می‌گیرند. خالی: خودکار؛ 0: خاموش.</translation>
</message>
<message>
<source>The least value that can be drawn. Unset: the smallest sample.</source>
<translation>کمترین مقداری که می‌تواند شبیه‌سازی شود. خالی: کوچک‌ترین نمونه.</translation>
</message>
<message>
<source>Upper bound</source>
<translation>کران بالا</translation>
</message>
<message>
<source>The greatest value that can be drawn. Unset: the largest sample.</source>
<translation>بیشترین مقداری که می‌تواند شبیه‌سازی شود. خالی: بزرگ‌ترین نمونه.</translation>
</message>
<message>
<source>How many samples and earlier cells inform each cell.</source>
<translation>چند نمونه و سلول پیشین در هر سلول به کار رود.</translation>
</message>
<message>
<source>Path</source>
<translation>مسیر</translation>
</message>
<message>
<source>A new path for each realisation is far slower, and hardly changes the summaries.</source>
<translation>مسیر تازه برای هر تحقق بسیار کندتر است و خلاصه‌ها را چندان تغییر نمی‌دهد.</translation>
</message>
<message>
<source>Shared by all realisations</source>
<translation>مشترک میان همه تحقق‌ها</translation>
</message>
<message>
<source>New for each realisation</source>
<translation>تازه برای هر تحقق</translation>
</message>
<message>
<source>First realisation</source>
<translation>شماره نخستین تحقق</translation>
</message>
<message>
<source>Splits a large run: 1 to 100 and 101 to 200 together equal 1 to 200.</source>
<translation>اجرای بزرگ را تقسیم می‌کند: 1 تا 100 و 101 تا 200 روی هم برابر 1 تا 200 است.</translation>
</message>
<message>
<source>A band for each realisation, for risk maps and validation.</source>
<translation>یک باند برای هر تحقق، برای نقشه ریسک و اعتبارسنجی.</translation>
</message>
<message>
<source>E-type mean</source>
<translation>میانگین نوع E</translation>
</message>
<message>
<source>The mean of the realisations.</source>
<translation>میانگین تحقق‌ها.</translation>
</message>
<message>
<source>Conditional variance</source>
<translation>واریانس شرطی</translation>
</message>
<message>
<source>The variance of the realisations.</source>
<translation>واریانس تحقق‌ها.</translation>
</message>
<message>
<source>Probability</source>
<translation>احتمال</translation>
</message>
<message>
<source>The share of the realisations beyond the threshold.</source>
<translation>سهم تحقق‌هایی که از آستانه گذشته‌اند.</translation>
</message>
<message>
<source>A variance needs at least 2 realisations, so the variance raster was not made.</source>
<translation>واریانس دست‌کم 2 تحقق لازم دارد؛ پس رستر واریانس ساخته نشد.</translation>
</message>
<message>
<source>A stack holds at most {limit:,} realisations. Split the run, or turn the stack off.</source>
<translation>هر پشته حداکثر {limit:,} تحقق جا می‌دهد. اجرا را تقسیم یا خروجی پشته را خاموش کنید.</translation>
</message>
<message>
<source>The probability map is {event}.</source>
<translation>نقشه احتمال برابر {event} است.</translation>
</message>
<message>
<source>Risk map</source>
<translation>نقشه ریسک</translation>
</message>
<message>
<source>From the realisations of a simulation: the chance of being below or above a threshold, quantiles, the area at risk, and for each zone how large that area may be.</source>
<translation>از تحقق‌های یک شبیه‌سازی به دست می‌دهد: احتمال کمتر یا بیشتر بودن از یک آستانه، چندک‌ها، سطح در معرض خطر، و اینکه این سطح در هر ناحیه چقدر می‌تواند باشد.</translation>
</message>
<message>
<source>The critical value.</source>
<translation>مقدار بحرانی.</translation>
</message>
<message>
<source>One or more stacks on the same grid, which are pooled.</source>
<translation>یک یا چند پشته روی شبکه سلولی یکسان، که با هم تجمیع می‌شوند.</translation>
</message>
<message>
<source>The risk is to be</source>
<translation>خطر در کدام سو است</translation>
</message>
<message>
<source>Which side of the threshold is the bad one.</source>
<translation>کدام سوی آستانه نامطلوب است.</translation>
</message>
<message>
<source>At or below the threshold</source>
<translation>کمتر یا برابر آستانه</translation>
</message>
<message>
<source>Above the threshold</source>
<translation>بیشتر از آستانه</translation>
</message>
<message>
<source>Probability cut-off</source>
<translation>حد احتمال</translation>
</message>
<message>
<source>Cells with at least this probability are at risk. Unset: the share of the samples beyond the threshold, or with no samples that of the stack.</source>
<translation>سلول‌هایی که دست‌کم این احتمال را دارند در معرض خطرند. خالی: سهم نمونه‌های گذشته از آستانه، یا اگر نمونه‌ای نباشد همین سهم در پشته.</translation>
</message>
<message>
<source>Fields or districts that each get their area at risk.</source>
<translation>مزرعه‌ها یا بخش‌هایی که سطح در معرض خطر هر کدام جداگانه حساب می‌شود.</translation>
</message>
<message>
<source>Quantiles</source>
<translation>چندک‌ها</translation>
</message>
<message>
<source>Probabilities separated by “;”. Unset: 0.05; 0.5; 0.95.</source>
<translation>احتمال‌ها، جداشده با «;». خالی: ⁦0.05; 0.5; 0.95⁩.</translation>
</message>
<message>
<source>A band for each quantile.</source>
<translation>یک باند برای هر چندک.</translation>
</message>
<message>
<source>Cells at risk</source>
<translation>سلول‌های در معرض خطر</translation>
</message>
<message>
<source>1 where the probability reaches the cut-off, and 0 elsewhere.</source>
<translation>جایی که احتمال به حد می‌رسد 1، و در جاهای دیگر 0.</translation>
</message>
<message>
<source>Area at risk</source>
<translation>سطح در معرض خطر</translation>
</message>
<message>
<source>The same as polygons.</source>
<translation>همان، به صورت چندضلعی.</translation>
</message>
<message>
<source>Risk by zone</source>
<translation>ریسک در هر ناحیه</translation>
</message>
<message>
<source>Cut-off used</source>
<translation>حد احتمال به‌کاررفته</translation>
</message>
<message>
<source>Not at risk</source>
<translation>بدون خطر</translation>
</message>
<message>
<source>At risk</source>
<translation>در معرض خطر</translation>
</message>
<message>
<source>Whole area</source>
<translation>کل محدوده</translation>
</message>
<message>
<source>“{name}” is not a stack from a simulation: it must be in metres, and have values.</source>
<translation>رستر «{name}» پشته یک شبیه‌سازی نیست: باید به متر باشد و مقدار داشته باشد.</translation>
</message>
<message>
<source>Quantiles are probabilities between 0 and 1, such as 0.95.</source>
<translation>چندک‌ها احتمال‌هایی میان 0 و 1 هستند، مانند 0.95.</translation>
</message>
<message>
<source>Sequential Gaussian simulation</source>
<translation>شبیه‌سازی متوالی گوسی</translation>
</message>
<message>
<source>Draws many maps that honour the samples and vary as much as they do, and from them the chance of being below a threshold. A variogram that you give must be that of the normal scores.</source>
<translation>نقشه‌های بسیاری می‌سازد که از نمونه‌ها می‌گذرند و به اندازه آن‌ها تغییر می‌کنند، و از آن‌ها احتمال کمتر بودن از یک آستانه را به دست می‌دهد. نیم‌تغییرنمایی که می‌دهید باید از آنِ امتیازهای نرمال باشد.</translation>
</message>
<message>
<source>Sequential indicator simulation</source>
<translation>شبیه‌سازی متوالی شاخص</translation>
</message>
<message>
<source>Like Gaussian simulation, but with a variogram for each of several thresholds, so that low and high values can each have their own pattern.</source>
<translation>مانند شبیه‌سازی گوسی، اما با یک نیم‌تغییرنما برای هر یک از چند آستانه، تا مقدارهای کم و زیاد هر کدام الگوی خود را داشته باشند.</translation>
</message>
<message>
<source>Class thresholds</source>
<translation>آستانه‌های کلاس‌ها</translation>
</message>
<message>
<source>Numbers separated by “;”. Unset: the nine deciles. The threshold above is added to them.</source>
<translation>عددها، جداشده با «;». خالی: نه دهک. آستانه بالا هم به آن‌ها افزوده می‌شود.</translation>
</message>
<message>
<source>Empty: fitted. Otherwise one indicator model for all thresholds, or one for each, separated by “;”.</source>
<translation>خالی: برازش خودکار. وگرنه یک مدل شاخص برای همه آستانه‌ها، یا یکی برای هر کدام، جداشده با «;».</translation>
</message>
<message>
<source>One median model</source>
<translation>یک مدل میانه</translation>
</message>
<message>
<source>Fit the threshold nearest the median only, and use its model for all. It suits few samples.</source>
<translation>فقط نزدیک‌ترین آستانه به میانه برازش می‌شود و مدل آن برای همه به کار می‌رود. برای نمونه‌های کم مناسب است.</translation>
</message>
<message>
<source>These thresholds do not split the data, and were left out: {values}.</source>
<translation>این آستانه‌ها داده‌ها را به دو بخش تقسیم نمی‌کنند و کنار گذاشته شدند: {values}.</translation>
</message>
<message>
<source>Validate a simulation</source>
<translation>اعتبارسنجی شبیه‌سازی</translation>
</message>
<message>
<source>Checks, at points that the simulation did not use, whether its intervals hold the true values as often as they claim. G near 1 means that they do; with a similar G, the lower U is the better.</source>
<translation>در نقطه‌هایی که شبیه‌سازی به کار نبرده است بررسی می‌کند که آیا بازه‌ها به همان اندازه که ادعا می‌کنند مقدار واقعی را در بر دارند. G نزدیک 1 یعنی چنین است؛ با G مشابه، U کمتر بهتر است.</translation>
</message>
<message>
<source>The stack of a simulation.</source>
<translation>پشته یک شبیه‌سازی.</translation>
</message>
<message>
<source>Second stack</source>
<translation>پشته دوم</translation>
</message>
<message>
<source>Another simulation, to compare with.</source>
<translation>شبیه‌سازی دیگری برای مقایسه.</translation>
</message>
<message>
<source>Held-out points</source>
<translation>نقاط آزمون</translation>
</message>
<message>
<source>True values that the simulation did not use.</source>
<translation>مقدارهای واقعی که در شبیه‌سازی به کار نرفته‌اند.</translation>
</message>
<message>
<source>Accuracy plot</source>
<translation>نمودار صحت</translation>
</message>
<message>
<source>For each probability, the share of true values held and the mean width.</source>
<translation>برای هر احتمال، سهم مقدارهای واقعی درون بازه و میانگین پهنای آن.</translation>
</message>
<message>
<source>Goodness, G</source>
<translation>آماره نکویی، G</translation>
</message>
<message>
<source>Uncertainty, U</source>
<translation>عدم قطعیت، U</translation>
</message>
<message>
<source>G of the second stack</source>
<translation>مقدار G پشته دوم</translation>
</message>
<message>
<source>U of the second stack</source>
<translation>مقدار U پشته دوم</translation>
</message>
<message>
<source>At most points all realisations agree, so these are probably the samples that were simulated from. Use held-out points.</source>
<translation>در بیشتر نقطه‌ها همه تحقق‌ها برابرند؛ پس احتمالاً این‌ها همان نمونه‌های شبیه‌سازی‌اند. نقاط آزمون مستقل به کار ببرید.</translation>
</message>
<message>
<source>Sediment profile</source>
<translation>نیم‌رخ رسوب</translation>
</message>
<message>
<source>Fits a model along the river, extends it to cokriging with discharge, and marks the best place for a new station.</source>
<translation>مدلی در طول رودخانه برازش می‌دهد، آن را به کوکریجینگ با دبی گسترش می‌دهد و بهترین محل ایستگاه تازه را نشان می‌دهد.</translation>
</message>
<message>
<source>Kriging along a river</source>
<translation>کریجینگ در طول رودخانه</translation>
</message>
<message>
<source>Kriging or cokriging by distance along the water, for variables such as sediment or temperature. Give a river layer, or a field with each station's chainage. The report shows the long profile, and where a new station would help most.</source>
<translation>کریجینگ یا کوکریجینگ با فاصله در مسیر آب، برای متغیرهایی مانند رسوب یا دما. یک لایه رودخانه یا فیلد کیلومتراژ ایستگاه‌ها را بدهید. گزارش، نیم‌رخ طولی و سودمندترین محل ایستگاه تازه را نشان می‌دهد.</translation>
</message>
<message>
<source>Points near the river, or a table with a chainage field.</source>
<translation>نقطه‌هایی نزدیک رودخانه، یا جدولی با فیلد کیلومتراژ.</translation>
</message>
<message>
<source>River</source>
<translation>رودخانه</translation>
</message>
<message>
<source>Lines in any number of pieces, digitised either way.</source>
<translation>خط‌هایی در هر چند پاره، با هر جهت ترسیم.</translation>
</message>
<message>
<source>Chainage field</source>
<translation>فیلد کیلومتراژ</translation>
</message>
<message>
<source>Used when there is no river layer. The step and the variogram are then in its unit.</source>
<translation>وقتی لایه رودخانه نباشد به کار می‌رود. در این حالت گام و نیم‌تغییرنما به واحد همین فیلدند.</translation>
</message>
<message>
<source>Step</source>
<translation>گام</translation>
</message>
<message>
<source>The distance between estimates, from the first station. Unset: a round step that gives up to 400.</source>
<translation>فاصله میان برآوردها، از نخستین ایستگاه. خالی: گامی گرد که تا 400 برآورد بدهد.</translation>
</message>
<message>
<source>Snapping distance (m)</source>
<translation>فاصله چسباندن (متر)</translation>
</message>
<message>
<source>A station farther than this from the river is reported.</source>
<translation>ایستگاهی که بیش از این از رودخانه دور باشد گزارش می‌شود.</translation>
</message>
<message>
<source>Joining distance (m)</source>
<translation>فاصله اتصال (متر)</translation>
</message>
<message>
<source>Gaps up to this size between pieces of the river are closed.</source>
<translation>شکاف‌های تا این اندازه میان پاره‌های رودخانه بسته می‌شوند.</translation>
</message>
<message>
<source>Profile</source>
<translation>نیم‌رخ</translation>
</message>
<message>
<source>An estimate at each step, and the share of the variance that a new station there would remove.</source>
<translation>یک برآورد در هر گام، و سهمی از واریانس که ایستگاهی تازه در آنجا از میان می‌برد.</translation>
</message>
<message>
<source>Mean flow</source>
<translation>دبی متوسط</translation>
</message>
<message>
<source>Q95: exceeded 95% of the time</source>
<translation>Q95: دبی با تداوم 95 درصد</translation>
</message>
<message>
<source>Q355: exceeded on 355 days a year</source>
<translation>Q355: دبی با تداوم 355 روز در سال</translation>
</message>
<message>
<source>Q7: mean annual 7-day minimum</source>
<translation>Q7: میانگین حداقل هفت‌روزه سالانه</translation>
</message>
<message>
<source>7Q10: 7-day minimum, once in 10 years</source>
<translation>7Q10: حداقل هفت‌روزه با دوره بازگشت 10 سال</translation>
</message>
<message>
<source>Mean annual maximum</source>
<translation>میانگین حداکثر سالانه</translation>
</message>
<message>
<source>Flow index</source>
<translation>شاخص جریان</translation>
</message>
<message>
<source>The statistic to estimate on every river.</source>
<translation>آماره‌ای که در همه رودخانه‌ها برآورد می‌شود.</translation>
</message>
<message>
<source>DEM and records to flows on rivers</source>
<translation>از DEM و آمار ایستگاه‌ها تا دبی رودخانه‌ها</translation>
</message>
<message>
<source>Outlines the catchments on a DEM, computes a flow index from each gauge's daily flows, and estimates it on every river by Top-Kriging, with a 95% interval. Give the published areas if you have them: they put each gauge on the right river.</source>
<translation>مرز حوضه‌ها را روی DEM تعیین می‌کند، از دبی روزانه هر ایستگاه یک شاخص جریان به دست می‌آورد و آن را با کریجینگ توپولوژیکی و بازه اطمینان 95 درصد در همه رودخانه‌ها برآورد می‌کند. اگر مساحت رسمی حوضه‌ها را دارید بدهید تا هر ایستگاه روی رودخانه درست بنشیند.</translation>
</message>
<message>
<source>Catchments from a DEM</source>
<translation>تعیین مرز حوضه‌ها از DEM</translation>
</message>
<message>
<source>Finds the rivers on a DEM, moves each gauge onto its river, and outlines the whole catchment of every gauge and every reach, ready for Top-Kriging. The DEM needs no filling and no projecting. Give the published areas if you have them: they choose the right river, and the report lists the gauges that disagree.</source>
<translation>شبکه آبراهه را از مدل رقومی ارتفاع استخراج می‌کند، هر ایستگاه را روی رودخانه‌اش می‌نشاند و مرز کل حوضه هر ایستگاه و هر بازه را برای کریجینگ توپولوژیکی آماده می‌کند. نیازی به پر کردن چاله‌ها یا تغییر سامانه تصویر DEM نیست. اگر مساحت رسمی حوضه‌ها را دارید بدهید: رودخانه درست با آن انتخاب می‌شود و ایستگاه‌های مغایر در گزارش می‌آیند.</translation>
</message>
<message>
<source>Number of doubtful gauges</source>
<translation>تعداد ایستگاه‌های مشکوک</translation>
</message>
<message>
<source>Catchments from {dem}</source>
<translation>حوضه‌های استخراج‌شده از {dem}</translation>
</message>
<message>
<source>DEM</source>
<translation>مدل رقومی ارتفاع (DEM)</translation>
</message>
<message>
<source>Heights in metres, in any CRS. For several tiles, build a virtual raster first.</source>
<translation>ارتفاع به متر، در هر سامانه مختصات. اگر چند برگ دارید، ابتدا از آن‌ها رستر مجازی بسازید.</translation>
</message>
<message>
<source>Gauges, or any other places whose catchments are wanted.</source>
<translation>ایستگاه‌ها، یا هر نقطه دیگری که حوضه آن را می‌خواهید.</translation>
</message>
<message>
<source>Gauges or outlets</source>
<translation>ایستگاه‌ها یا خروجی حوضه‌ها</translation>
</message>
<message>
<source>Each gauge's known catchment area. It chooses the river, and checks the result.</source>
<translation>مساحت معلوم حوضه هر ایستگاه. آبراهه با آن انتخاب و نتیجه با آن کنترل می‌شود.</translation>
</message>
<message>
<source>Published area field (km²)</source>
<translation>فیلد مساحت رسمی (km²)</translation>
</message>
<message>
<source>How far a gauge may move; 0: not at all. Unset: 1,500 m, or 3 cells if that is more.</source>
<translation>حداکثر جابه‌جایی ایستگاه؛ 0 یعنی بدون جابه‌جایی. اگر خالی بماند: 1500 متر یا 3 سلول، هر کدام که بیشتر باشد.</translation>
</message>
<message>
<source>Area at which a river starts (km²)</source>
<translation>آستانه تشکیل آبراهه (km²)</translation>
</message>
<message>
<source>Keep it below your smallest gauged catchment. Unset: a round area that suits the DEM.</source>
<translation>آن را کمتر از کوچک‌ترین حوضه دارای آمار بگیرید. اگر خالی بماند: عددی گرد و متناسب با DEM.</translation>
</message>
<message>
<source>A point in each lake or playa that has no outflow, or its outline. Every other depression overflows.</source>
<translation>یک نقطه در هر دریاچه یا کویرِ بدون خروجی، یا مرز آن. چاله‌های دیگر همگی سرریز می‌کنند.</translation>
</message>
<message>
<source>Closed basins</source>
<translation>حوضه‌های بسته</translation>
</message>
<message>
<source>Lines that the channels should follow, as on plains. Leave out canals.</source>
<translation>خطوطی که آبراهه‌ها باید از آن‌ها پیروی کنند، مثلاً در دشت‌ها. کانال‌ها را کنار بگذارید.</translation>
</message>
<message>
<source>Mapped rivers</source>
<translation>رودخانه‌های نقشه</translation>
</message>
<message>
<source>Names the gauges. Unset: a field such as name or station, or the feature id.</source>
<translation>نام ایستگاه‌ها. اگر خالی بماند: فیلدی مانند name یا station، وگرنه شناسه عارضه.</translation>
</message>
<message>
<source>Depth of mapped rivers (m)</source>
<translation>عمق حک رودخانه‌های نقشه (m)</translation>
</message>
<message>
<source>How far they are cut into the DEM. It changes no elevation or slope that is reported.</source>
<translation>رودخانه‌ها تا این عمق در DEM حک می‌شوند. ارتفاع و شیب گزارش‌شده تغییری نمی‌کند.</translation>
</message>
<message>
<source>Leave out misplaced gauges</source>
<translation>کنار گذاشتن ایستگاه‌های با موقعیت نادرست</translation>
</message>
<message>
<source>Makes no catchment for a gauge that is on no river, or whose area differs from the published one by a factor above 1.5.</source>
<translation>برای ایستگاهی که روی آبراهه نیست، یا مساحتش بیش از 1.5 برابر با مساحت رسمی اختلاف دارد، حوضه‌ای ساخته نمی‌شود.</translation>
</message>
<message>
<source>Rivers start at {area:g} km², which gives {count:,} reaches.</source>
<translation>آستانه تشکیل آبراهه {area:g} km² است و {count:,} بازه به دست می‌دهد.</translation>
</message>
<message>
<source>{count:,} of {total:,} reaches have a catchment that reaches the edge of the DEM, and are marked in the field cut_off. Their areas and flows are too small if land beyond the edge drains to them.</source>
<translation>حوضه {count:,} بازه از {total:,} بازه به لبه DEM می‌رسد و در فیلد cut_off علامت خورده است. اگر اراضی بیرون از لبه به آن‌ها زهکشی شود، مساحت و دبی آن‌ها کمتر از واقع است.</translation>
</message>
<message>
<source>A level area of {area:,.1f} km² at or below 0 m reaches the edge of the DEM. It was taken as sea or NoData, and rivers end at it.</source>
<translation>پهنه‌ای هموار به مساحت {area:,.1f} km² با ارتفاع صفر یا کمتر به لبه DEM می‌رسد. این پهنه دریا یا NoData در نظر گرفته شد و رودخانه‌ها به آن ختم می‌شوند.</translation>
</message>
<message>
<source>{count:,} NoData cell(s) inside the DEM ({area:,.2f} km²) are voids, and were filled from the heights round them.</source>
<translation>{count:,} سلول NoData در داخل DEM ({area:,.2f} km²) حفره بود و از روی ارتفاع پیرامون پر شد.</translation>
</message>
<message>
<source>A depression of {area:,.1f} km², up to {depth:,.1f} m deep at ({place}), was filled until it overflowed. If it is a closed basin, give a point in it under {parameter}.</source>
<translation>چاله‌ای به مساحت {area:,.1f} km² و حداکثر عمق {depth:,.1f} متر در ({place}) تا حد سرریز پر شد. اگر حوضه بسته است، نقطه‌ای از آن را در {parameter} بدهید.</translation>
</message>
<message>
<source>The report lists {count} more large depression(s).</source>
<translation>{count} چاله بزرگ دیگر در گزارش آمده است.</translation>
</message>
<message>
<source>The published areas are typically {ratio:,.3g} times those on the DEM. They must be in km², not in hectares or m².</source>
<translation>مساحت‌های رسمی عموماً {ratio:,.3g} برابر مساحت روی DEM هستند. واحد آن‌ها باید کیلومتر مربع باشد، نه هکتار یا متر مربع.</translation>
</message>
<message>
<source>{count} gauge(s) lie outside the DEM or have no place, and get no catchment.</source>
<translation>{count} ایستگاه بیرون از DEM است یا مختصات ندارد و حوضه‌ای برای آن ساخته نشد.</translation>
</message>
<message>
<source>Area mismatch: {count} catchment(s) differ from the published area by over 10%.</source>
<translation>مغایرت مساحت: {count} حوضه بیش از 10 درصد با مساحت رسمی اختلاف دارد.</translation>
</message>
<message>
<source>{count} gauge(s) are on no river. Check their places, allow a longer snapping distance, or let rivers start at a smaller area.</source>
<translation>{count} ایستگاه روی هیچ آبراهه‌ای نیست. مختصات آن‌ها را بررسی کنید، فاصله جابه‌جایی را بیشتر یا آستانه تشکیل آبراهه را کمتر بگیرید.</translation>
</message>
<message>
<source>{count} catchment(s) hold a large depression, and are too large if it is closed.</source>
<translation>{count} حوضه چاله‌ای بزرگ دارد و اگر آن چاله بسته باشد، مساحتش بیش از واقع است.</translation>
</message>
<message>
<source>{count} gauges share a cell, and so a catchment, with another.</source>
<translation>{count} ایستگاه با ایستگاهی دیگر در یک سلول افتاده‌اند و حوضه یکسان دارند.</translation>
</message>
<message>
<source>{count} gauge(s) have another river about as near. Check that each is on the right one.</source>
<translation>نزدیک {count} ایستگاه آبراهه دیگری هم هست. بررسی کنید که هر یک روی آبراهه درست باشد.</translation>
</message>
<message>
<source>{count} catchment(s) reach the edge of the DEM, and are cut off unless it was clipped along their divide. Use a larger DEM.</source>
<translation>{count} حوضه به لبه DEM می‌رسد و ناقص است، مگر آنکه DEM روی خط‌الرأس برش خورده باشد. DEM بزرگ‌تری به کار ببرید.</translation>
</message>
<message>
<source>{count} catchment(s) hold large voids of the DEM.</source>
<translation>در {count} حوضه، DEM حفره‌های بی‌داده بزرگی دارد.</translation>
</message>
<message>
<source>{count} gauge(s) were moved far to reach a river.</source>
<translation>{count} ایستگاه برای رسیدن به آبراهه زیاد جابه‌جا شد.</translation>
</message>
<message>
<source>Each gauge's whole catchment, with its fields, area, elevation and slope.</source>
<translation>کل حوضه هر ایستگاه، با فیلدهای آن و مساحت، ارتفاع و شیب.</translation>
</message>
<message>
<source>The land that drains straight to each reach, with id and next_down.</source>
<translation>اراضی‌ای که مستقیم به هر بازه زهکشی می‌شود، با id و next_down.</translation>
</message>
<message>
<source>Catchments of all reaches</source>
<translation>حوضه‌های همه بازه‌ها</translation>
</message>
<message>
<source>The whole catchment of each reach: the targets for Top-Kriging.</source>
<translation>کل حوضه هر بازه، که هدف کریجینگ توپولوژیکی است.</translation>
</message>
<message>
<source>Reaches drawn downstream, with their upstream area and Strahler order.</source>
<translation>بازه‌ها در جهت جریان، با مساحت بالادست و رتبه استرالر.</translation>
</message>
<message>
<source>Snapped gauges</source>
<translation>ایستگاه‌های منطبق بر آبراهه</translation>
</message>
<message>
<source>The gauges on their rivers, with how far each moved and any doubt.</source>
<translation>ایستگاه‌ها روی رودخانه خود، با مقدار جابه‌جایی و موارد تردید.</translation>
</message>
<message>
<source>Rivers, by upstream area (km²)</source>
<translation>رودخانه‌ها، بر حسب مساحت بالادست (km²)</translation>
</message>
<message>
<source>Every gauge is misplaced: none is on a river of about its published area. Check that the areas are in km², and that the DEM covers the catchments.</source>
<translation>موقعیت همه ایستگاه‌ها نادرست است: هیچ‌یک روی آبراهه‌ای با مساحت نزدیک به مساحت رسمی نیست. بررسی کنید که مساحت‌ها به کیلومتر مربع باشد و DEM حوضه‌ها را بپوشاند.</translation>
</message>
<message>
<source>{count} misplaced gauge(s) were left out: {names}.</source>
<translation>{count} ایستگاه به دلیل موقعیت نادرست کنار گذاشته شد: {names}.</translation>
</message>
<message>
<source>Fit a variogram</source>
<translation>برازش نیم‌تغییرنما</translation>
</message>
<message>
<source>Computes the sample variogram of point data, fits models to it and ranks them. The best comes out as text and as a file, for the variogram parameter of the other algorithms. To fit by eye, use Plugins &gt; Kariz &gt; Variogram.</source>
<translation>نیم‌تغییرنمای تجربی داده‌های نقطه‌ای را حساب می‌کند، مدل‌ها را بر آن برازش می‌دهد و رتبه‌بندی می‌کند. بهترین مدل به صورت متن و فایل، برای پارامتر نیم‌تغییرنمای دیگر الگوریتم‌ها، بیرون می‌آید. برای برازش چشمی، از منوی افزونه‌ها «کاریز» و سپس «نیم‌تغییرنما» را باز کنید.</translation>
</message>
<message>
<source>Values</source>
<translation>مقدارها</translation>
</message>
<message>
<source>Normal scores suit Gaussian simulation, and indicators suit indicator simulation.</source>
<translation>امتیازهای نرمال برای شبیه‌سازی گوسی و شاخص‌ها برای شبیه‌سازی شاخص مناسب‌اند.</translation>
</message>
<message>
<source>Least squares follows the sample variogram. REML uses the data directly, and needs no lags.</source>
<translation>حداقل مربعات از نیم‌تغییرنمای تجربی پیروی می‌کند. REML مستقیم با داده‌ها کار می‌کند و به گام‌بندی نیاز ندارد.</translation>
</message>
<message>
<source>Estimator</source>
<translation>برآوردگر</translation>
</message>
<message>
<source>The robust estimator is less swayed by outliers.</source>
<translation>برآوردگر مقاوم کمتر از داده‌های پرت اثر می‌پذیرد.</translation>
</message>
<message>
<source>Classical (Matheron)</source>
<translation>کلاسیک (ماترون)</translation>
</message>
<message>
<source>Robust (Cressie–Hawkins)</source>
<translation>مقاوم (کرسی-هاوکینز)</translation>
</message>
<message>
<source>Nested structures</source>
<translation>ساختارهای تودرتو</translation>
</message>
<message>
<source>How many structures to fit besides the nugget.</source>
<translation>جز اثر قطعه‌ای، چند ساختار برازش شود.</translation>
</message>
<message>
<source>Fit a nugget</source>
<translation>برازش اثر قطعه‌ای</translation>
</message>
<message>
<source>Off: the model starts from zero.</source>
<translation>خاموش: مدل از صفر آغاز می‌شود.</translation>
</message>
<message>
<source>Directions in the table</source>
<translation>تعداد جهت‌ها در جدول</translation>
</message>
<message>
<source>Adds this many directional variograms, evenly spaced from north, to the table.</source>
<translation>این تعداد نیم‌تغییرنمای جهتی را، با فاصله‌های برابر از شمال، به جدول می‌افزاید.</translation>
</message>
<message>
<source>Second field</source>
<translation>فیلد دوم</translation>
</message>
<message>
<source>Gives the cross-variogram of the two fields. Both are transformed alike.</source>
<translation>نیم‌تغییرنمای متقابل دو فیلد را می‌دهد. هر دو یکسان تبدیل می‌شوند.</translation>
</message>
<message>
<source>Indicator threshold</source>
<translation>آستانه شاخص</translation>
</message>
<message>
<source>The indicator is 1 up to this value. Unset: the median.</source>
<translation>شاخص تا این مقدار 1 است. خالی: میانه.</translation>
</message>
<message>
<source>Lag width (m)</source>
<translation>طول گام (متر)</translation>
</message>
<message>
<source>Unset: a fifteenth of the maximum distance.</source>
<translation>خالی: یک‌پانزدهم بیشینه فاصله.</translation>
</message>
<message>
<source>Maximum distance (m)</source>
<translation>بیشینه فاصله (متر)</translation>
</message>
<message>
<source>Unset: a third of the diagonal of the data, or all of it for under 20 points.</source>
<translation>خالی: یک‌سوم قطر گستره داده‌ها، یا برای کمتر از 20 نقطه همه آن.</translation>
</message>
<message>
<source>Automatic: the usual models are compared, and the one with the lowest AIC is kept.</source>
<translation>خودکار: مدل‌های معمول مقایسه می‌شوند و مدلی که کمترین AIC را دارد می‌ماند.</translation>
</message>
<message>
<source>Fit anisotropy</source>
<translation>برازش ناهمسانگردی</translation>
</message>
<message>
<source>Also fit the direction of the longest range, and the ratio of the ranges.</source>
<translation>جهت بلندترین دامنه تأثیر و نسبت دامنه‌ها هم برازش می‌شود.</translation>
</message>
<message>
<source>Sample variogram</source>
<translation>نیم‌تغییرنمای تجربی</translation>
</message>
<message>
<source>Pairs, mean distance and semivariance for each lag.</source>
<translation>تعداد جفت‌ها، میانگین فاصله و نیم‌واریانس در هر گام.</translation>
</message>
<message>
<source>Model file</source>
<translation>فایل مدل</translation>
</message>
<message>
<source>The model, for the variogram parameter of other algorithms.</source>
<translation>مدل، برای پارامتر نیم‌تغییرنمای دیگر الگوریتم‌ها.</translation>
</message>
<message>
<source>Each sub-catchment needs an id of its own, but these are empty or repeated: {ids}. Dissolve by the id first.</source>
<translation>هر زیرحوضه شناسه‌ای یکتا لازم دارد، اما این‌ها خالی یا تکراری‌اند: {ids}. نخست بر پایه شناسه Dissolve کنید.</translation>
</message>
<message>
<source>{count} downstream id(s) match no sub-catchment, and were taken as outlets: {ids}.</source>
<translation>تعداد {count} شناسه پایین‌دست با هیچ زیرحوضه‌ای جور نیست و خروجی فرض شد: {ids}.</translation>
</message>
<message>
<source>These sub-catchments drain in a loop: {ids}. Correct their downstream ids.</source>
<translation>این زیرحوضه‌ها در یک حلقه به هم می‌ریزند: {ids}. شناسه پایین‌دست آن‌ها را اصلاح کنید.</translation>
</message>
<message>
<source>Top-Kriging needs from {minimum} to {maximum:,} gauged catchments, and there are {count:,}.</source>
<translation>کریجینگ توپولوژیک از {minimum} تا {maximum:,} حوضه دارای آمار لازم دارد، اما {count:,} حوضه هست.</translation>
</message>
<message>
<source>At most {limit:,} gauges can be used.</source>
<translation>حداکثر {limit:,} ایستگاه را می‌توان به کار برد.</translation>
</message>
<message>
<source>A catchment has no area. Remove it, or mend its geometry.</source>
<translation>یکی از حوضه‌ها مساحت ندارد. آن را حذف یا هندسه‌اش را ترمیم کنید.</translation>
</message>
<message>
<source>A target is many times larger than the whole gauged area. Check the CRS of each layer.</source>
<translation>یکی از هدف‌ها چندین برابر کل محدوده دارای آمار است. سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>For {count} catchment(s) the covariates need weights beyond the limit. The smallest unbiased weights were used.</source>
<translation>در {count} حوضه، متغیرهای کمکی وزن‌هایی بیش از سقف لازم دارند. کوچک‌ترین وزن‌های نااریب به کار رفت.</translation>
</message>
<message>
<source>Acceptance probability needs a variogram with a sill above zero. Use the model from “Rainfall variogram”.</source>
<translation>احتمال پذیرش نیم‌تغییرنمایی با سقف بزرگ‌تر از صفر لازم دارد. مدل «نیم‌تغییرنمای بارش» را به کار ببرید.</translation>
</message>
<message>
<source>α must lie between 0 and 1, and k must be above zero.</source>
<translation>مقدار α باید میان 0 و 1، و k بزرگ‌تر از صفر باشد.</translation>
</message>
<message>
<source>The importance must be zero or more, and above zero somewhere inside the boundary.</source>
<translation>اهمیت باید صفر یا بیشتر، و در جایی درون مرز بزرگ‌تر از صفر باشد.</translation>
</message>
<message>
<source>No site is left for a gauge. Check the candidates and the forbidden areas.</source>
<translation>هیچ محلی برای باران‌سنج نمانده است. محل‌های نامزد و محدوده‌های ممنوع را بررسی کنید.</translation>
</message>
<message>
<source>{fixed} gauges must stay, which is more than the {count} asked for.</source>
<translation>تعداد {fixed} باران‌سنج باید بماند که از {count} باران‌سنج خواسته‌شده بیشتر است.</translation>
</message>
<message>
<source>Fewer than 3 gauges have {years} years of data; the longest record has {longest}. Give more years, or lower the minimum record length.</source>
<translation>کمتر از 3 باران‌سنج {years} سال داده دارند؛ بلندترین دوره {longest} سال است. سال‌های بیشتری بدهید یا حداقل طول دوره آماری را کم کنید.</translation>
</message>
<message>
<source>No year has 3 or more gauges with differing values.</source>
<translation>در هیچ سالی 3 باران‌سنج یا بیشتر با مقدارهای متفاوت نیست.</translation>
</message>
<message>
<source>{count} year(s) were left out: they have under 3 gauges, or the same value at all.</source>
<translation>تعداد {count} سال کنار گذاشته شد: کمتر از 3 باران‌سنج دارد یا مقدار همه یکسان است.</translation>
</message>
<message>
<source>{gauges:,} gauges times {cells:,} cells is over the limit of {limit:,}. Make the cells at least {factor:.1f} times as wide.</source>
<translation>حاصل‌ضرب {gauges:,} باران‌سنج در {cells:,} سلول از سقف {limit:,} بیشتر است. سلول‌ها را دست‌کم {factor:.1f} برابر پهن‌تر کنید.</translation>
</message>
<message>
<source>The cell size must be above zero, not {size}.</source>
<translation>اندازه سلول باید بزرگ‌تر از صفر باشد، نه {size}.</translation>
</message>
<message>
<source>A box is left, bottom, right and top, not {box}.</source>
<translation>محدوده باید به‌ترتیب چپ، پایین، راست و بالا باشد، نه {box}.</translation>
</message>
<message>
<source>Cells of {size:g} m make a grid of {columns:,} × {rows:,} cells, over the limit of {limit:,}. Use cells of {fitting:g} m or more, or a smaller area.</source>
<translation>سلول‌های {size:g} متری شبکه‌ای با {columns:,} در {rows:,} سلول می‌سازند که از سقف {limit:,} بیشتر است. سلول‌های {fitting:g} متری یا بزرگ‌تر، یا محدوده‌ای کوچک‌تر به کار ببرید.</translation>
</message>
<message>
<source>A polygon with over {limit:,} samples was kriged in tiles, whose errors are taken as independent.</source>
<translation type="unfinished" />
</message>
<message>
<source>A drift of {terms} terms needs at least {minimum} samples, but there are {count}. Use a lower trend, or fewer covariates.</source>
<translation>روندی با {terms} جمله دست‌کم {minimum} نمونه لازم دارد، اما {count} نمونه هست. درجه روند یا تعداد متغیرهای کمکی را کم کنید.</translation>
</message>
<message>
<source>A known mean cannot go with a trend or covariates. Clear one or the other.</source>
<translation>میانگین معلوم با روند یا متغیر کمکی به کار نمی‌رود. یکی از آن‌ها را پاک کنید.</translation>
</message>
<message>
<source>Simple kriging needs a model with a sill. Clear the mean, or change the model.</source>
<translation>کریجینگ ساده مدلی سقف‌دار لازم دارد. میانگین را پاک یا مدل را عوض کنید.</translation>
</message>
<message>
<source>The automatic fit takes at most {limit} secondary fields.</source>
<translation>برازش خودکار حداکثر {limit} فیلد ثانویه می‌پذیرد.</translation>
</message>
<message>
<source>“{name}” has the same value everywhere. Leave it out.</source>
<translation>مقدار «{name}» همه‌جا یکسان است. آن را کنار بگذارید.</translation>
</message>
<message>
<source>A neighbourhood of {count:,} data is over the limit of {limit}. Set Neighbours to about 32: more rarely changes the map.</source>
<translation>همسایگی با {count:,} داده از سقف {limit} بیشتر است. «همسایه‌ها» را حدود 32 بگذارید: بیشتر از آن به‌ندرت نقشه را تغییر می‌دهد.</translation>
</message>
<message>
<source>Leave the models empty to fit a valid one, or set ALLOW_INVALID_MODEL.</source>
<translation>مدل‌ها را خالی بگذارید تا مدلی معتبر برازش شود، یا ALLOW_INVALID_MODEL را روشن کنید.</translation>
</message>
<message>
<source>Kriging with all neighbours takes at most {limit:,} data, and there are {count:,}. Set Neighbours to about 32.</source>
<translation>کریجینگ با همه همسایه‌ها حداکثر {limit:,} داده می‌پذیرد، اما {count:,} داده هست. «همسایه‌ها» را حدود 32 بگذارید.</translation>
</message>
<message>
<source>{count:,} place(s) have no sample within the search radius, so they have no estimate.</source>
<translation>تعداد {count:,} محل هیچ نمونه‌ای در شعاع جست‌وجو ندارد و بدون برآورد ماند.</translation>
</message>
<message>
<source>Raw values</source>
<translation>مقدارهای خام</translation>
</message>
<message>
<source>Indicator</source>
<translation>شاخص</translation>
</message>
<message>
<source>REML does not apply to a cross-variogram. Use least squares.</source>
<translation>روش REML برای نیم‌تغییرنمای متقابل کاربرد ندارد. حداقل مربعات را به کار ببرید.</translation>
</message>
<message>
<source>The model is not valid for these data: their covariance matrix has the negative eigenvalue {value:.4g}. Use another model, or the automatic fit.</source>
<translation>مدل برای این داده‌ها معتبر نیست: ماتریس کوواریانس آن‌ها مقدار ویژه منفی {value:.4g} دارد. مدلی دیگر یا برازش خودکار را به کار ببرید.</translation>
</message>
<message>
<source>Some data are so close together that this model makes the kriging system singular. A nugget of 0.01% of the variance was added to keep it stable.</source>
<translation>برخی داده‌ها چنان به هم نزدیک‌اند که با این مدل دستگاه کریجینگ منفرد می‌شود. برای پایداری، اثر قطعه‌ای برابر 0.01 درصد واریانس افزوده شد.</translation>
</message>
<message>
<source>January, February, March, April, May, June, July, August, September, October, November, December</source>
<translation>ژانویه، فوریه، مارس، آوریل، مه، ژوئن، ژوئیه، اوت، سپتامبر، اکتبر، نوامبر، دسامبر</translation>
</message>
<message>
<source>Farvardin, Ordibehesht, Khordad, Tir, Mordad, Shahrivar, Mehr, Aban, Azar, Dey, Bahman, Esfand</source>
<translation>فروردین، اردیبهشت، خرداد، تیر، مرداد، شهریور، مهر، آبان، آذر، دی، بهمن، اسفند</translation>
</message>
<message>
<source>“{text}” is ambiguous: it could be {whole} or {decimal}. Write it as one of these.</source>
<translation>مقدار «{text}» مبهم است: می‌تواند {whole} یا {decimal} باشد. آن را به یکی از این دو شکل بنویسید.</translation>
</message>
<message>
<source>“{text}” is not a number. Write it like 12.5, or leave it empty.</source>
<translation>مقدار «{text}» عدد نیست. آن را مانند 12.5 بنویسید یا خالی بگذارید.</translation>
</message>
<message>
<source>In “{text}” the day cannot be told from the month. Write dates with the year first, like 2019-10-07 or 1398/07/15.</source>
<translation>در «{text}» روز را نمی‌توان از ماه تشخیص داد. تاریخ را با سال آغاز کنید، مانند ⁦2019-10-07⁩ یا ⁦1398/07/15⁩.</translation>
</message>
<message>
<source>“{text}” is not a date. Write it like 2019-10-07 or 1398/07/15.</source>
<translation>مقدار «{text}» تاریخ نیست. آن را مانند ⁦2019-10-07⁩ یا ⁦1398/07/15⁩ بنویسید.</translation>
</message>
<message>
<source>The series is {found}, so {wanted} values cannot be made from it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Jalali and Gregorian months do not coincide. For a monthly series, choose a water year in the calendar of its dates.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} gauge(s) are not read often enough for {wanted} values, and have none: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>sub-daily</source>
<translation type="unfinished" />
</message>
<message>
<source>daily</source>
<translation type="unfinished" />
</message>
<message>
<source>monthly</source>
<translation type="unfinished" />
</message>
<message>
<source>yearly</source>
<translation type="unfinished" />
</message>
<message>
<source>irregular</source>
<translation type="unfinished" />
</message>
<message>
<source>The times of a record must rise.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each value must belong to one of the named gauges.</source>
<translation type="unfinished" />
</message>
<message>
<source>That makes over {limit:,} pairs of neighbours. Use a shorter distance, or a few nearest neighbours.</source>
<translation>این تنظیم بیش از {limit:,} جفت همسایه می‌سازد. فاصله‌ای کوتاه‌تر یا چند همسایه نزدیک را به کار ببرید.</translation>
</message>
<message>
<source>No bandwidth gives a stable fit. Use fewer predictors, or another search criterion.</source>
<translation>هیچ پهنای باندی برازش پایدار نمی‌دهد. متغیرهای مستقل کمتر یا معیار جست‌وجوی دیگری به کار ببرید.</translation>
</message>
<message>
<source>{predictors} predictor(s) need at least {minimum} complete rows, but there are {count}.</source>
<translation>برای {predictors} متغیر مستقل دست‌کم {minimum} ردیف کامل لازم است، اما {count} ردیف هست.</translation>
</message>
<message>
<source>{names} add up to {total:.0f} in every row, so their effects cannot be told from the intercept. Leave out one, such as the largest, “{largest}”: the others are then read against it.</source>
<translation>جمع {names} در هر ردیف {total:.0f} است؛ پس اثر آن‌ها را نمی‌توان از عرض از مبدأ جدا کرد. یکی را، مثلاً بزرگ‌ترین یعنی «{largest}»، کنار بگذارید: آنگاه بقیه نسبت به آن تفسیر می‌شوند.</translation>
</message>
<message>
<source>The bandwidths are so small that each row fits itself. Make them larger.</source>
<translation>پهنای باندها چنان کوچک است که هر ردیف با خودش برازش می‌شود. آن‌ها را بزرگ‌تر کنید.</translation>
</message>
<message>
<source>An adaptive bandwidth counts stations, and must be at least 2.</source>
<translation>پهنای باند تطبیقی تعداد ایستگاه‌هاست و باید دست‌کم 2 باشد.</translation>
</message>
<message>
<source>At {count} row(s) the coefficients are NULL: within the bandwidth there are too few data, or “{name}” does not vary on its own. Widen the bandwidth, or leave it out.</source>
<translation>در {count} ردیف ضریب‌ها NULL هستند: درون پهنای باند داده بسیار کم است یا «{name}» مستقل از بقیه تغییر نمی‌کند. پهنای باند را بیشتر کنید یا آن را کنار بگذارید.</translation>
</message>
<message>
<source>Land cover needs whole class numbers, and at most {limit} of them. Classify the raster first.</source>
<translation>پوشش زمین شماره کلاس‌های صحیح، و حداکثر {limit} کلاس، لازم دارد. نخست رستر را طبقه‌بندی کنید.</translation>
</message>
<message>
<source>Seasons need dates, or years with a fraction such as 2019.25.</source>
<translation>فصل‌ها به تاریخ یا سال اعشاری، مانند 2019.25، نیاز دارند.</translation>
</message>
<message>
<source>A decomposition needs monthly or quarterly samples, and these are further apart.</source>
<translation>تجزیه به نمونه‌های ماهانه یا فصلی نیاز دارد و فاصله این نمونه‌ها بیشتر است.</translation>
</message>
<message>
<source>{rows:,} gauges at {columns:,} times are over the limit of {limit:,} values.</source>
<translation>تعداد {rows:,} ایستگاه در {columns:,} زمان از سقف {limit:,} مقدار بیشتر است.</translation>
</message>
<message>
<source>“{name}” holds {count:,} value(s) that are NaN or infinite. Leave them out.</source>
<translation>«{name}» شامل {count:,} مقدار NaN یا بی‌نهایت است. آن‌ها را کنار بگذارید.</translation>
</message>
<message>
<source>“{name}” must be an array of numbers.</source>
<translation>«{name}» باید آرایه‌ای از اعداد باشد.</translation>
</message>
<message>
<source>“{name}” must be a number from {low:g} to {high:g}, not {value}.</source>
<translation>«{name}» باید عددی از {low:g} تا {high:g} باشد، نه {value}.</translation>
</message>
<message>
<source>“{name}” must be above zero, not {value}.</source>
<translation>«{name}» باید بزرگ‌تر از صفر باشد، نه {value}.</translation>
</message>
<message>
<source>“{name}” needs at least {least} item(s), but has {count}.</source>
<translation>«{name}» حداقل {least} مورد لازم دارد، ولی {count} مورد دارد.</translation>
</message>
<message>
<source>“{name}” must have the shape {wanted}, not {found}.</source>
<translation>ابعاد «{name}» باید {wanted} باشد، نه {found}.</translation>
</message>
<message>
<source>Cancelled. No output was written.</source>
<translation>لغو شد. هیچ خروجی‌ای نوشته نشد.</translation>
</message>
<message>
<source>Kariz needs SciPy, which could not be loaded ({cause}). Install it from Plugins &gt; Kariz &gt; Components.</source>
<translation>کاریز به SciPy نیاز دارد که بار نشد ({cause}). از منوی افزونه‌ها، «کاریز» و سپس «اجزا» آن را نصب کنید.</translation>
</message>
<message>
<source>Intervals need at least 2 realisations, and about 100 to be trusted.</source>
<translation>بازه‌ها دست‌کم 2 تحقق، و برای قابل اعتماد بودن حدود 100 تحقق، لازم دارند.</translation>
</message>
<message>
<source>The bounds must hold all the data, which run from {low:g} to {high:g}.</source>
<translation>کران‌ها باید همه داده‌ها را، که از {low:g} تا {high:g} هستند، در بر بگیرند.</translation>
</message>
<message>
<source>The variogram's sill is {sill:.3g}, but that of normal scores is 1. It was rescaled; check that it was fitted to normal scores.</source>
<translation>سقف نیم‌تغییرنما {sill:.3g} است، اما سقف امتیازهای نرمال 1 است. مقیاس آن تغییر داده شد؛ بررسی کنید که بر امتیازهای نرمال برازش شده باشد.</translation>
</message>
<message>
<source>There can be at most {limit} thresholds.</source>
<translation>حداکثر {limit} آستانه ممکن است.</translation>
</message>
<message>
<source>Give one variogram for all thresholds, or one for each of these, separated by “;”: {thresholds}.</source>
<translation>یک نیم‌تغییرنما برای همه آستانه‌ها بدهید، یا برای هر یک از این‌ها یکی، جداشده با «;»: {thresholds}.</translation>
</message>
<message>
<source>Simulation needs a variogram with a sill. Use another model.</source>
<translation>شبیه‌سازی نیم‌تغییرنمایی سقف‌دار لازم دارد. مدلی دیگر به کار ببرید.</translation>
</message>
<message>
<source>With these thresholds and neighbours at most {limit:,} cells fit in memory, and the grid has {cells:,}. Use larger cells.</source>
<translation>با این آستانه‌ها و همسایه‌ها حداکثر {limit:,} سلول در حافظه جا می‌شود و شبکه {cells:,} سلول دارد. سلول‌ها را بزرگ‌تر کنید.</translation>
</message>
<message>
<source>All the values are equal, so every estimate is that constant.</source>
<translation>همه مقدارها برابرند؛ پس همه برآوردها همان مقدار ثابت است.</translation>
</message>
<message>
<source>The targets lack the covariate “{name}”.</source>
<translation>هدف‌ها متغیر کمکی «{name}» را ندارند.</translation>
</message>
<message>
<source>“{name}” is a linear combination of {others}. Leave one of them out.</source>
<translation>متغیر «{name}» ترکیبی خطی از {others} است. یکی از آن‌ها را کنار بگذارید.</translation>
</message>
<message>
<source>The estimates could not be scored.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check that the values vary, and that the stations are within reach of each other.</source>
<translation type="unfinished" />
</message>
<message>
<source>Try a covariate such as elevation, check for outliers, or add stations.</source>
<translation type="unfinished" />
</message>
<message>
<source>At stations left out, the estimates are little or no better than the mean of all stations (NSE {nse:.2f}). Do not rely on the pattern.</source>
<translation type="unfinished" />
</message>
<message>
<source>At stations left out, the estimates explain under half of the variation (NSE {nse:.2f}).</source>
<translation type="unfinished" />
</message>
<message>
<source>At stations left out, the estimates explain most of the variation (NSE {nse:.2f}).</source>
<translation type="unfinished" />
</message>
<message>
<source>With only {count} stations the scores are themselves uncertain.</source>
<translation type="unfinished" />
</message>
<message>
<source>Quote the intervals, and not the estimates alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>The 95% intervals hold {held} of {count} stations.</source>
<translation type="unfinished" />
</message>
<message>
<source>The error bars are too narrow.</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave the model empty, with averaging on, and check for outliers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Natural logarithms were kriged, giving m and s². The estimate is the mean exp(m + s²/2), and the 95% interval is exp(m ± 1.96 s).</source>
<translation>لگاریتم طبیعی مقدارها کریجینگ شد و m و ⁦s²⁩ به دست آمد. برآورد، میانگین ⁦exp(m + s²/2)⁩ و بازه 95 درصد ⁦exp(m ± 1.96 s)⁩ است.</translation>
</message>
<message>
<source>Square roots were kriged, giving m and s². The estimate is the mean m² + s², and the 95% interval is (m ± 1.96 s)², with negative roots taken as zero.</source>
<translation>ریشه دوم مقدارها کریجینگ شد و m و ⁦s²⁩ به دست آمد. برآورد، میانگین ⁦m² + s²⁩ و بازه 95 درصد ⁦(m ± 1.96 s)²⁩ است؛ ریشه‌های منفی صفر گرفته می‌شوند.</translation>
</message>
<message>
<source>The values were not transformed.</source>
<translation>مقدارها تبدیل نشدند.</translation>
</message>
<message>
<source>The log transform needs values above zero, but {count} of {total} are zero or negative. Choose another transform, or leave those values out.</source>
<translation>تبدیل لگاریتمی مقدارهای بزرگ‌تر از صفر لازم دارد، اما {count} مقدار از {total} مقدار صفر یا منفی است. تبدیلی دیگر برگزینید یا آن مقدارها را کنار بگذارید.</translation>
</message>
<message>
<source>The square-root transform cannot take negative values, and {count} of {total} are. Turn the transform off, or leave those values out.</source>
<translation>تبدیل ریشه دوم مقدار منفی نمی‌پذیرد و {count} مقدار از {total} مقدار منفی است. تبدیل را خاموش کنید یا آن مقدارها را کنار بگذارید.</translation>
</message>
<message>
<source>Good</source>
<translation>خوب</translation>
</message>
<message>
<source>Caution</source>
<translation>با احتیاط</translation>
</message>
<message>
<source>Poor</source>
<translation>ضعیف</translation>
</message>
<message>
<source>The river layer has no line with a length.</source>
<translation>لایه رودخانه هیچ خط دارای طولی ندارد.</translation>
</message>
<message>
<source>The river has {count} loop(s), such as braids or canals. Each was cut at one place, to make a tree.</source>
<translation>رودخانه {count} حلقه دارد، مانند شاخه‌های شریانی یا کانال‌ها. هر حلقه در یک نقطه بریده شد تا شبکه درختی شود.</translation>
</message>
<message>
<source>Along a river there is no azimuth. Remove azimuth and ratio.</source>
<translation>در طول رودخانه آزیموت معنا ندارد. azimuth و ratio را حذف کنید.</translation>
</message>
<message>
<source>The river branches or is in separate parts, and there only the exponential model is valid, not {kinds}. Use it, or give a single unbroken stem.</source>
<translation>رودخانه چندشاخه یا چندپاره است و آنجا فقط مدل نمایی (exponential) معتبر است، نه {kinds}. همان را به کار ببرید یا یک شاخه پیوسته بدهید.</translation>
</message>
<message>
<source>A step of {step:g} makes {count:,.0f} estimates, over the limit of {limit:,}. Use {fitting:g} or more.</source>
<translation>گام {step:g} به {count:,.0f} برآورد می‌انجامد که از سقف {limit:,} بیشتر است. {fitting:g} یا بیشتر به کار ببرید.</translation>
</message>
<message>
<source>No mapped river crosses the DEM, so none was burnt in. Check the CRS.</source>
<translation>هیچ‌یک از رودخانه‌های نقشه از DEM نمی‌گذرد و چیزی حک نشد. سامانه مختصات را بررسی کنید.</translation>
</message>
<message>
<source>A DEM needs at least 3 rows and 3 columns, and at most {limit:,} cells.</source>
<translation>DEM باید حداقل 3 سطر و 3 ستون، و حداکثر {limit:,} سلول داشته باشد.</translation>
</message>
<message>
<source>{count} large depression(s) were made to overflow.</source>
<translation>{count} چاله بزرگ سرریز داده شد.</translation>
</message>
<message>
<source>Mark those that are closed basins.</source>
<translation>آن‌هایی را که حوضه بسته‌اند مشخص کنید.</translation>
</message>
<message>
<source>No outlet lies on the DEM. Check the CRS of each layer.</source>
<translation>هیچ‌یک از خروجی‌ها روی DEM نیست. سامانه مختصات هر لایه را بررسی کنید.</translation>
</message>
<message>
<source>No river drains {area:.4g} km²: the largest catchment on the DEM has {largest:.4g} km². Let rivers start at a smaller area.</source>
<translation>هیچ آبراهه‌ای {area:.4g} km² را زهکشی نمی‌کند؛ بزرگ‌ترین حوضه این DEM {largest:.4g} km² است. آستانه تشکیل آبراهه را کمتر بگیرید.</translation>
</message>
<message>
<source>{count} sink(s) lie outside the DEM, and were not used.</source>
<translation>{count} نقطه از حوضه‌های بسته بیرون از DEM بود و به کار نرفت.</translation>
</message>
<message>
<source>There is no gauge to check the catchments by.</source>
<translation>ایستگاهی برای کنترل حوضه‌ها داده نشده است.</translation>
</message>
<message>
<source>{count} of {total} catchments are in doubt.</source>
<translation>از {total} حوضه، {count} حوضه مشکوک است.</translation>
</message>
<message>
<source>Look at those gauges on the map, and correct their places or their areas.</source>
<translation>این ایستگاه‌ها را روی نقشه ببینید و مختصات یا مساحت آن‌ها را اصلاح کنید.</translation>
</message>
<message>
<source>{count} of {total} catchments have no published area to check them by.</source>
<translation>از {total} حوضه، {count} حوضه مساحت رسمی برای کنترل ندارد.</translation>
</message>
<message>
<source>Give the published areas, or look at each gauge on the map.</source>
<translation>مساحت‌های رسمی را بدهید، یا هر ایستگاه را روی نقشه بررسی کنید.</translation>
</message>
<message>
<source>Every catchment is within 10% of its published area.</source>
<translation>اختلاف همه حوضه‌ها با مساحت رسمی کمتر از 10 درصد است.</translation>
</message>
<message>
<source>Rivers that start at {area:g} km² make {count:,} reaches, over the limit of {limit:,}. Let them start at {fitting:g} km² or more.</source>
<translation>با آستانه {area:g} km² تعداد بازه‌ها {count:,} می‌شود، حال آنکه حداکثر {limit:,} بازه مجاز است. آستانه را {fitting:g} km² یا بیشتر بگیرید.</translation>
</message>
<message>
<source>The DEM has no land: every cell is NoData or sea.</source>
<translation>DEM هیچ خشکی‌ای ندارد: همه سلول‌ها NoData یا دریا هستند.</translation>
</message>
<message>
<source>The heights must be rows and columns of numbers.</source>
<translation>ارتفاع‌ها باید سطرها و ستون‌هایی از عدد باشند.</translation>
</message>
<message>
<source>{count:,} cell(s) of the DEM hold a number that is no height of land, such as {example:g}. They were taken as NoData.</source>
<translation>{count:,} سلول DEM عددی دارد که نمی‌تواند ارتفاع زمین باشد، مانند {example:g}. این سلول‌ها NoData در نظر گرفته شد.</translation>
</message>
<message>
<source>{variables} variables need {needed} cross-variogram(s), separated by “;”, but there are {count}.</source>
<translation>برای {variables} متغیر، {needed} نیم‌تغییرنمای متقابل جداشده با «;» لازم است، اما {count} مورد داده شده است.</translation>
</message>
<message>
<source>The models are not a valid coregionalisation. Each structure of a cross-variogram must be in both direct variograms, with the same range, and with a cross sill of at most √(sill₁·sill₂). That fails for {structure}.</source>
<translation>این مدل‌ها یک هم‌منطقه‌ای معتبر نیستند. هر ساختار نیم‌تغییرنمای متقابل باید با همان دامنه تأثیر در هر دو نیم‌تغییرنمای مستقیم باشد و سقف متقابل آن از ⁦√(sill₁·sill₂)⁩ بیشتر نشود. این شرط برای {structure} برقرار نیست.</translation>
</message>
<message>
<source>Nugget</source>
<translation>اثر قطعه‌ای</translation>
</message>
<message>
<source>Measurement error</source>
<translation>خطای اندازه‌گیری</translation>
</message>
<message>
<source>Spherical</source>
<translation>کروی</translation>
</message>
<message>
<source>Matérn</source>
<translation>ماترن</translation>
</message>
<message>
<source>Stable</source>
<translation>پایدار</translation>
</message>
<message>
<source>Power</source>
<translation>توانی</translation>
</message>
<message>
<source>Skøien</source>
<translation>اسکوین</translation>
</message>
<message>
<source>Tail-up</source>
<translation>دنباله‌بالا</translation>
</message>
<message>
<source>Tail-down</source>
<translation>دنباله‌پایین</translation>
</message>
<message>
<source>Overland</source>
<translation>زمینی</translation>
</message>
<message>
<source>“{scale}” is not a scale of values. Use one of: {scales}.</source>
<translation>«{scale}» مقیاس شناخته‌شده‌ای برای مقادیر نیست. یکی از این‌ها را به کار ببرید: {scales}.</translation>
</message>
<message>
<source>The model file “{path}” cannot be read: {cause}</source>
<translation>فایل مدل «{path}» خوانده نشد: {cause}</translation>
</message>
<message>
<source>The saved model describes {found}, but this run needs a model of {wanted}.</source>
<translation>مدل ذخیره‌شده برای {found} است، اما این اجرا به مدل {wanted} نیاز دارد.</translation>
</message>
<message>
<source>Choose the matching transform, or fit the model again.</source>
<translation>همان تبدیل را انتخاب کنید، یا مدل را دوباره برازش دهید.</translation>
</message>
<message>
<source>raw values</source>
<translation>مقادیر خام</translation>
</message>
<message>
<source>logarithms</source>
<translation>لگاریتم مقادیر</translation>
</message>
<message>
<source>square roots</source>
<translation>جذر مقادیر</translation>
</message>
<message>
<source>normal scores</source>
<translation>امتیازهای نرمال</translation>
</message>
<message>
<source>indicators</source>
<translation>مقادیر شاخص</translation>
</message>
<message>
<source>standardised values</source>
<translation>مقادیر استانداردشده</translation>
</message>
<message>
<source>It is not a variogram saved by Kariz.</source>
<translation>این فایل نیم‌تغییرنمای ذخیره‌شده کاریز نیست.</translation>
</message>
<message>
<source>Its format version must be a whole number, such as 1.</source>
<translation>نسخهٔ قالب آن باید عددی صحیح باشد، مانند 1.</translation>
</message>
<message>
<source>It has format version {found:g}, and this Kariz reads versions up to {known}. Update the plugin.</source>
<translation>نسخهٔ قالب آن {found:g} است و این کاریز تا نسخهٔ {known} را می‌خواند. افزونه را به‌روز کنید.</translation>
</message>
<message>
<source>Its list of structures is damaged. Save the model again.</source>
<translation>فهرست ساختارهای آن آسیب دیده است. مدل را دوباره ذخیره کنید.</translation>
</message>
<message>
<source>Its description of the values is damaged. Save the model again.</source>
<translation>شرح مقادیر در این فایل خراب است. مدل را دوباره ذخیره کنید.</translation>
</message>
<message>
<source>The {kind} structure is for rivers only. Use it in “Kriging along a river”, or write exponential in its place.</source>
<translation>ساختار {kind} فقط برای رودخانه است. آن را در «کریجینگ در طول رودخانه» به کار ببرید، یا به‌جای آن exponential بنویسید.</translation>
</message>
<message>
<source>In the {kind} structure, {name} is {value:g}, but it must satisfy {rule}.</source>
<translation>در ساختار {kind}، مقدار {name} برابر {value:g} است، اما باید در شرط {rule} صدق کند.</translation>
</message>
<message>
<source>“{kind}” is not a variogram model. Use one of: {kinds}.</source>
<translation>نام «{kind}» مدل نیم‌تغییرنما نیست. یکی از این‌ها را به کار ببرید: {kinds}.</translation>
</message>
<message>
<source>A lag width of {width:g} m makes {count:,} lags, over the limit of {limit:,}. The width is in metres: use {fitting:.3g} or more.</source>
<translation>طول گام {width:g} متر {count:,} گام می‌سازد که از سقف {limit:,} بیشتر است. طول گام به متر است: {fitting:.3g} یا بیشتر به کار ببرید.</translation>
</message>
<message>
<source>No pair of samples is within the maximum distance. Make it larger.</source>
<translation>هیچ جفت نمونه‌ای در بیشینه فاصله نیست. آن را بزرگ‌تر کنید.</translation>
</message>
<message>
<source>The robust estimator does not apply to a cross-variogram. Use the classical one.</source>
<translation>برآوردگر مقاوم برای نیم‌تغییرنمای متقابل کاربرد ندارد. برآوردگر کلاسیک را به کار ببرید.</translation>
</message>
<message>
<source>The variogram cannot be read at “{rest}”. Write it like {example}, or give the path of a saved .json model.</source>
<translation>نیم‌تغییرنما در «{rest}» خوانده نمی‌شود. آن را مانند {example} بنویسید یا مسیر یک مدل ذخیره‌شده ⁦.json⁩ را بدهید.</translation>
</message>
<message>
<source>The {kind} structure needs {required}, but it was given {given}.</source>
<translation>ساختار {kind} به {required} نیاز دارد، اما {given} به آن داده شده است.</translation>
</message>
<message>
<source>The {kind} structure has a negative sill or slope ({value:g}). Only a cross-variogram may have one.</source>
<translation>ساختار {kind} سقف یا شیب منفی دارد ({value:g}). فقط نیم‌تغییرنمای متقابل می‌تواند چنین باشد.</translation>
</message>
<message>
<source>In {kind}(…), “{piece}” cannot be read. Give each parameter once, as name=number, with a point as the decimal mark: {example}.</source>
<translation>در ساختار {kind}، بخش «{piece}» خوانده نمی‌شود. هر پارامتر را یک بار، به شکل name=number و با نقطه برای اعشار بدهید: {example}.</translation>
</message>
<message>
<source>Needed by every algorithm.</source>
<translation>برای همه الگوریتم‌ها لازم است.</translation>
</message>
<message>
<source>Makes large jobs many times faster. The results are the same without it.</source>
<translation>کارهای بزرگ را چندین برابر سریع‌تر می‌کند. نتیجه‌ها بدون آن هم یکسان است.</translation>
</message>
<message>
<source>Draws the interactive variogram dialog.</source>
<translation>پنجره تعاملی نیم‌تغییرنما را ترسیم می‌کند.</translation>
</message>
<message>
<source>A mirror of PyPI</source>
<translation>مخزن آینه PyPI</translation>
</message>
<message>
<source>A folder of wheels (offline)</source>
<translation>پوشه فایل‌های wheel (بدون اینترنت)</translation>
</message>
<message>
<source>Browse…</source>
<translation>انتخاب…</translation>
</message>
<message>
<source>Get them from</source>
<translation>دریافت از</translation>
</message>
<message>
<source>Kariz components</source>
<translation>اجزای کاریز</translation>
</message>
<message>
<source>Ticked components are installed in your QGIS profile, through the proxy that is set in QGIS's options. QGIS's own packages are not changed.</source>
<translation>اجزای علامت‌خورده، با پراکسی تعیین‌شده در تنظیمات QGIS، در پروفایل QGIS شما نصب می‌شوند. بسته‌های خود QGIS تغییر نمی‌کنند.</translation>
</message>
<message>
<source>Install</source>
<translation>نصب</translation>
</message>
<message>
<source>Close</source>
<translation>بستن</translation>
</message>
<message>
<source>Missing</source>
<translation>نصب‌نشده</translation>
</message>
<message>
<source>Checking…</source>
<translation>در حال بررسی…</translation>
</message>
<message>
<source>Broken</source>
<translation>خراب</translation>
</message>
<message>
<source>Installed</source>
<translation>نصب‌شده</translation>
</message>
<message>
<source>{package} is installed but does not work, as can happen when QGIS is upgraded. Install gets a copy that fits this QGIS.</source>
<translation>{package} نصب است ولی کار نمی‌کند؛ این مشکل گاهی پس از ارتقای QGIS پیش می‌آید. با دکمه «نصب»، نسخه سازگار با این QGIS دریافت می‌شود.</translation>
</message>
<message>
<source>Run the command below on any computer that has Python and can reach PyPI. Bring the folder “wheels” here, and choose it.</source>
<translation>فرمان زیر را در هر رایانه‌ای که پایتون دارد و به PyPI دسترسی دارد اجرا کنید. سپس پوشه «wheels» را به این رایانه بیاورید و آن را انتخاب کنید.</translation>
</message>
<message>
<source>Installed. Restart QGIS to use numba, or a repaired package.</source>
<translation>نصب شد. برای استفاده از numba یا بسته تعمیرشده، QGIS را دوباره اجرا کنید.</translation>
</message>
<message>
<source>The installation failed; the cause is below. If PyPI cannot be reached, use a mirror or a folder of wheels. The last line is the command to run by hand.</source>
<translation>نصب انجام نشد؛ علت در پایین آمده است. اگر به PyPI دسترسی ندارید، از مخزن آینه یا پوشه فایل‌های wheel استفاده کنید. سطر آخر فرمانی است که می‌توانید دستی اجرا کنید.</translation>
</message>
<message>
<source>No Python {version} that belongs to QGIS could be started. The manual's page on installing has other ways.</source>
<translation>پایتون {version} متعلق به QGIS اجرا نشد. راه‌های دیگر در صفحه نصبِ راهنما آمده است.</translation>
</message>
<message>
<source>Variogram…</source>
<translation>نیم‌تغییرنما…</translation>
</message>
<message>
<source>Open the sample project</source>
<translation>باز کردن پروژه نمونه</translation>
</message>
<message>
<source>Components…</source>
<translation>اجزا…</translation>
</message>
<message>
<source>Language and settings…</source>
<translation>زبان و تنظیمات…</translation>
</message>
<message>
<source>Type the mirror's whole address, which starts with https:// or http://.</source>
<translation>نشانی کامل مخزن آینه را وارد کنید؛ این نشانی با https یا http آغاز می‌شود.</translation>
</message>
<message>
<source>Choose a folder that holds .whl files.</source>
<translation>پوشه‌ای را انتخاب کنید که فایل‌های whl در آن باشد.</translation>
</message>
<message>
<source>Kariz settings</source>
<translation>تنظیمات کاریز</translation>
</message>
<message>
<source>Follow QGIS</source>
<translation>پیروی از QGIS</translation>
</message>
<message>
<source>Use numba for speed</source>
<translation>استفاده از numba برای سرعت</translation>
</message>
<message>
<source>Language</source>
<translation>زبان</translation>
</message>
<message>
<source>Turn numba off if QGIS crashes when an algorithm starts. The results are the same.</source>
<translation>اگر QGIS با آغاز یک الگوریتم از کار می‌افتد، numba را خاموش کنید. نتیجه‌ها یکسان است.</translation>
</message>
<message>
<source>Save</source>
<translation>ذخیره</translation>
</message>
<message>
<source>Cancel</source>
<translation>انصراف</translation>
</message>
<message>
<source>Kariz: start here</source>
<translation type="unfinished" />
</message>
<message>
<source>Try it on the sample data</source>
<translation type="unfinished" />
</message>
<message>
<source>Use my own data</source>
<translation type="unfinished" />
</message>
<message>
<source>Read the tutorial</source>
<translation type="unfinished" />
</message>
<message>
<source>What do you want to know?</source>
<translation type="unfinished" />
</message>
<message>
<source>You need</source>
<translation type="unfinished" />
</message>
<message>
<source>You get</source>
<translation type="unfinished" />
</message>
<message>
<source>Daily flows at those gauges, as a table</source>
<translation type="unfinished" />
</message>
<message>
<source>How much water is in an ungauged river?</source>
<translation type="unfinished" />
</message>
<message>
<source>A DEM of the basin</source>
<translation type="unfinished" />
</message>
<message>
<source>The places of the flow gauges</source>
<translation type="unfinished" />
</message>
<message>
<source>Every river with its mean or low flow and a 95% interval, and a report.</source>
<translation type="unfinished" />
</message>
<message>
<source>How low do the rivers fall in a dry season?</source>
<translation type="unfinished" />
</message>
<message>
<source>Sub-catchments that each name the one downstream, as in HydroBASINS</source>
<translation type="unfinished" />
</message>
<message>
<source>The 7-day low flow (Q7) of every river, with a 95% interval, and a report.</source>
<translation type="unfinished" />
</message>
<message>
<source>The boundary of the area</source>
<translation type="unfinished" />
</message>
<message>
<source>How much rain falls between the gauges?</source>
<translation type="unfinished" />
</message>
<message>
<source>Stations with a value each, such as mean annual rainfall</source>
<translation type="unfinished" />
</message>
<message>
<source>A map of the value, a map of its standard error, and a report.</source>
<translation type="unfinished" />
</message>
<message>
<source>Are there enough rain gauges, and where should they be?</source>
<translation type="unfinished" />
</message>
<message>
<source>Rain gauges, with the totals of several years</source>
<translation type="unfinished" />
</message>
<message>
<source>Where the network falls short, which gauges to keep, move or add, and a report.</source>
<translation type="unfinished" />
</message>
<message>
<source>How does sediment change along a river?</source>
<translation type="unfinished" />
</message>
<message>
<source>Stations on the river, with a value each</source>
<translation type="unfinished" />
</message>
<message>
<source>The river, as lines</source>
<translation type="unfinished" />
</message>
<message>
<source>The value along the river, the best place for a new station, and a report.</source>
<translation type="unfinished" />
</message>
<message>
<source>Where is a limit likely to be crossed?</source>
<translation type="unfinished" />
</message>
<message>
<source>Samples of soil or water, with a value each</source>
<translation type="unfinished" />
</message>
<message>
<source>The threshold that matters</source>
<translation type="unfinished" />
</message>
<message>
<source>A map of the probability, the area at risk, and a report.</source>
<translation type="unfinished" />
</message>
<message>
<source>Does land use affect water quality, and where?</source>
<translation type="unfinished" />
</message>
<message>
<source>Dated samples of water quality at stations</source>
<translation type="unfinished" />
</message>
<message>
<source>Land-cover rasters of one or more years</source>
<translation type="unfinished" />
</message>
<message>
<source>The effect of each kind of land at each station, how sure it is, and a report.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points</source>
<translation>نقطه‌ها</translation>
</message>
<message>
<source>Cross-variogram</source>
<translation>نیم‌تغییرنمای متقابل</translation>
</message>
<message>
<source>Rainfall of many years</source>
<translation>بارش چندساله</translation>
</message>
<message>
<source>Catchments</source>
<translation>حوضه‌ها</translation>
</message>
<message>
<source>All</source>
<translation>همه</translation>
</message>
<message>
<source>Layer</source>
<translation>لایه</translation>
</message>
<message>
<source>Mode</source>
<translation>حالت</translation>
</message>
<message>
<source>Direction (°)</source>
<translation>جهت (درجه)</translation>
</message>
<message>
<source>Angle tolerance (°)</source>
<translation>رواداری زاویه (درجه)</translation>
</message>
<message>
<source>Robust estimator</source>
<translation>برآوردگر مقاوم</translation>
</message>
<message>
<source>Kariz variogram</source>
<translation>نیم‌تغییرنمای کاریز</translation>
</message>
<message>
<source>Anisotropic</source>
<translation>ناهمسانگرد</translation>
</message>
<message>
<source>Add a structure</source>
<translation>افزودن ساختار</translation>
</message>
<message>
<source>Refit</source>
<translation>برازش دوباره</translation>
</message>
<message>
<source>Automatic fit</source>
<translation>برازش خودکار</translation>
</message>
<message>
<source>Undo</source>
<translation>واگرد</translation>
</message>
<message>
<source>Map</source>
<translation>نقشه</translation>
</message>
<message>
<source>Cloud</source>
<translation>ابر</translation>
</message>
<message>
<source>Compare models</source>
<translation>مقایسه مدل‌ها</translation>
</message>
<message>
<source>Click a pair to select its two features on the map.</source>
<translation>روی یک جفت کلیک کنید تا دو عارضه آن روی نقشه انتخاب شود.</translation>
</message>
<message>
<source>Working…</source>
<translation>در حال محاسبه…</translation>
</message>
<message>
<source>Choose a layer and a field.</source>
<translation>یک لایه و یک فیلد برگزینید.</translation>
</message>
<message>
<source>Load model…</source>
<translation>باز کردن مدل…</translation>
</message>
<message>
<source>Save model…</source>
<translation>ذخیره مدل…</translation>
</message>
<message>
<source>Copy text</source>
<translation>کپی متن</translation>
</message>
<message>
<source>Export plot…</source>
<translation>ذخیره تصویر نمودار…</translation>
</message>
<message>
<source>Use in…</source>
<translation>استفاده در…</translation>
</message>
<message>
<source>Partial sill</source>
<translation>سقف جزئی</translation>
</message>
<message>
<source>Range (m)</source>
<translation>دامنه تأثیر (متر)</translation>
</message>
<message>
<source>Slope</source>
<translation>شیب</translation>
</message>
<message>
<source>Exponent</source>
<translation>توان</translation>
</message>
<message>
<source>Shape</source>
<translation>شکل</translation>
</message>
<message>
<source>Smoothness ν</source>
<translation>همواری ν</translation>
</message>
<message>
<source>Azimuth (°)</source>
<translation>آزیموت (درجه)</translation>
</message>
<message>
<source>Range ratio</source>
<translation>نسبت دامنه‌ها</translation>
</message>
<message>
<source>Remove this structure</source>
<translation>حذف این ساختار</translation>
</message>
<message>
<source>Lock: keep this value when refitting</source>
<translation>قفل: این مقدار در برازش دوباره ثابت می‌ماند</translation>
</message>
<message>
<source>Drag to change the model</source>
<translation>برای تغییر مدل بکشید</translation>
</message>
<message>
<source>Scores</source>
<translation>معیارها</translation>
</message>
<message>
<source>Click a model to use it.</source>
<translation>روی یک مدل کلیک کنید تا به کار رود.</translation>
</message>
</context>
</TS>
